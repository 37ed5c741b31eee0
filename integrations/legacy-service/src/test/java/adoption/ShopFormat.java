package adoption;

import dev.errata.Problem;
import dev.errata.http.ErrorFormat;
import dev.errata.http.InvalidRequest.Violation;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import legacy.web.ApiError;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;

/** The one format that the team adds. */
@Configuration(proxyBeanMethods = false)
class ShopFormat {
    private static final Set<String> MALFORMED = Set.of("Readable", "Type");

    @Bean
    ErrorFormat<ApiError> errorFormat() {
        return ErrorFormat.of(ApiError.class, (problem, request) -> bodyOf(problem, request.path()));
    }

    private static ApiError bodyOf(Problem problem, String path) {
        List<Violation> violations = ErrorFormat.violationsOf(problem);
        if (problem.code() == null
                || violations.stream().map(Violation::constraint).anyMatch(MALFORMED::contains)) {
            HttpStatus status = HttpStatus.valueOf(problem.status());
            return new ApiError(status.value(), status.name().toLowerCase(Locale.ROOT), status.getReasonPhrase(), path);
        }
        if (violations.isEmpty()) {
            return new ApiError(problem.status(), problem.code(), problem.detail(), path);
        }
        Map<String, List<String>> errors = violations.stream()
                .collect(Collectors.groupingBy(
                        Violation::field, TreeMap::new, Collectors.mapping(Violation::message, Collectors.toList())));
        return new ApiError(400, "validation_failed", "Validation failed", path, errors);
    }
}
