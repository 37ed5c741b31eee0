package legacy.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;

/** The body of every error. The shop's clients parse it. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record ApiError(int status, String code, String message, String path, Map<String, List<String>> errors) {
    public ApiError(int status, String code, String message, String path) {
        this(status, code, message, path, Map.of());
    }
}
