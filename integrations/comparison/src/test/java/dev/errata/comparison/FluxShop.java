package dev.errata.comparison;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errata.comparison.harness.Failure;
import java.io.IOException;
import java.time.Duration;
import java.util.UUID;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseCookie;
import org.springframework.http.ZeroCopyHttpOutputMessage;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebSession;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The application on WebFlux. */
@RestController
@Import(Shop.class)
class FluxShop {
    @Bean
    WebFilter ownFilter() {
        return (exchange, chain) -> {
            ServerHttpResponse response = exchange.getResponse();
            String path = exchange.getRequest().getPath().value();
            response.getHeaders().add("X-Filter", "passed");
            Mono<Void> rest = path.startsWith("/filter/")
                    ? Mono.error(Shop.exception(Failure.endOf(path)))
                    : chain.filter(exchange);
            return rest.onErrorResume(ArithmeticException.class, e -> {
                response.setStatusCode(HttpStatus.PAYMENT_REQUIRED);
                return response.writeWith(Mono.just(response.bufferFactory().wrap("told-filter".getBytes(UTF_8))));
            });
        };
    }

    @GetMapping("/prepared/{failure}")
    Mono<String> prepared(@PathVariable Failure failure, WebSession session, ServerHttpResponse response) {
        session.start();
        response.addCookie(ResponseCookie.from("visit", "1").build());
        Shop.PREPARED.forEach(response.getHeaders()::set);
        return Mono.error(Shop.exception(failure));
    }

    @GetMapping("/zero-copy")
    Mono<Void> zeroCopy(ServerHttpResponse response) throws IOException {
        response.getHeaders().setContentLength(Shop.FILE.contentLength());
        return ((ZeroCopyHttpOutputMessage) response).writeWith(Shop.FILE.getFile(), 0, Shop.FILE.contentLength());
    }

    @GetMapping("/committed")
    Flux<String> committed() {
        return Flux.just("begun")
                .concatWith(Mono.delay(Duration.ofMillis(20)).then(Mono.error(Shop.exception(Failure.BUG))));
    }

    @GetMapping("/slow")
    Flux<String> slow() {
        return Flux.just("more").repeat(9).delayElements(Duration.ofMillis(10));
    }

    @GetMapping("/owner")
    String owner(@RequestParam("owner") UUID owner) {
        return "owner";
    }

    @PostMapping("/upload")
    String upload(@RequestPart FilePart file) {
        return "stored";
    }
}
