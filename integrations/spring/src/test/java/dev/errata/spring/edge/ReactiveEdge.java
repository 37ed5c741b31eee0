package dev.errata.spring.edge;

import dev.errata.Result;
import java.time.Duration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.security.web.server.authentication.HttpStatusServerEntryPoint;
import org.springframework.security.web.server.util.matcher.ServerWebExchangeMatchers;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@Configuration(proxyBeanMethods = false)
@Import({Edge.class, ReactiveEdge.Api.class})
public class ReactiveEdge {
    @Bean
    @Order(1)
    SecurityWebFilterChain pages(ServerHttpSecurity http) {
        return http.securityMatcher(ServerWebExchangeMatchers.pathMatchers("/page"))
                .authorizeExchange(requests -> requests.anyExchange().authenticated())
                .formLogin(Customizer.withDefaults())
                .build();
    }

    @Bean
    @Order(2)
    SecurityWebFilterChain tokens(ServerHttpSecurity http) {
        return http.securityMatcher(ServerWebExchangeMatchers.pathMatchers("/token"))
                .authorizeExchange(requests -> requests.anyExchange().authenticated())
                .exceptionHandling(handling ->
                        handling.authenticationEntryPoint(new HttpStatusServerEntryPoint(HttpStatus.UNAUTHORIZED)))
                .build();
    }

    @Bean
    SecurityWebFilterChain api(ServerHttpSecurity http) {
        return http.authorizeExchange(requests -> requests.pathMatchers("/admin")
                        .hasRole("ADMIN")
                        .anyExchange()
                        .permitAll())
                .httpBasic(Customizer.withDefaults())
                .csrf(csrf -> csrf.disable())
                .build();
    }

    @Bean
    WebFilter gate() {
        return (exchange, chain) -> {
            if (exchange.getRequest().getQueryParams().containsKey("cached")) {
                exchange.getResponse().getHeaders().setCacheControl("max-age=600");
            }
            String name = exchange.getRequest().getQueryParams().getFirst("filter");
            return name == null ? chain.filter(exchange) : Mono.error(Edge.exceptionNamed(name));
        };
    }

    @RestController
    static class Api {
        @GetMapping("/deferred")
        ResponseEntity<Mono<Result<String>>> deferred() {
            return ResponseEntity.ok(Mono.just(Result.failure(Edge.ERR_MISSING)));
        }

        @GetMapping("/half")
        Flux<String> half() {
            return Flux.just("half")
                    .concatWith(Mono.delay(Duration.ofMillis(100)).then(Mono.error(Edge.exceptionNamed("down-eof"))));
        }
    }
}
