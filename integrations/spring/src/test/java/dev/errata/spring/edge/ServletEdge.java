package dev.errata.spring.edge;

import dev.errata.Result;
import io.micrometer.observation.ObservationRegistry;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.HttpStatusEntryPoint;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.filter.ServerHttpObservationFilter;

@Configuration(proxyBeanMethods = false)
@Import({Edge.class, ServletEdge.Api.class})
public class ServletEdge {
    @Bean
    @Order(1)
    SecurityFilterChain pages(HttpSecurity http) throws Exception {
        return http.securityMatcher("/page")
                .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                .formLogin(Customizer.withDefaults())
                .build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain tokens(HttpSecurity http) throws Exception {
        return http.securityMatcher("/token")
                .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                .exceptionHandling(handling ->
                        handling.authenticationEntryPoint(new HttpStatusEntryPoint(HttpStatus.UNAUTHORIZED)))
                .build();
    }

    @Bean
    SecurityFilterChain api(HttpSecurity http) throws Exception {
        return http.authorizeHttpRequests(requests -> requests.requestMatchers("/admin")
                        .hasRole("ADMIN")
                        .anyRequest()
                        .permitAll())
                .httpBasic(Customizer.withDefaults())
                .csrf(csrf -> csrf.disable())
                .build();
    }

    @Bean
    Filter gate() {
        return (request, response, chain) -> {
            if (request.getParameter("cached") != null) {
                ((HttpServletResponse) response).setHeader("Cache-Control", "max-age=600");
            }
            if (request.getParameter("filter") != null) {
                throw Edge.exceptionNamed(request.getParameter("filter"));
            }
            chain.doFilter(request, response);
        };
    }

    @Bean
    FilterRegistrationBean<Filter> observationFilter(ObservationRegistry registry) {
        FilterRegistrationBean<Filter> filter = new FilterRegistrationBean<>(new ServerHttpObservationFilter(registry));
        filter.setOrder(Integer.MIN_VALUE + 1);
        return filter;
    }

    @RestController
    static class Api {
        @GetMapping("/deferred")
        DeferredResult<Result<String>> deferred() {
            DeferredResult<Result<String>> result = new DeferredResult<>();
            result.setResult(Result.failure(Edge.ERR_MISSING));
            return result;
        }

        @GetMapping("/half")
        void half(HttpServletResponse response) throws IOException {
            response.getWriter().write("half");
            response.flushBuffer();
            throw Edge.exceptionNamed("down-eof");
        }
    }
}
