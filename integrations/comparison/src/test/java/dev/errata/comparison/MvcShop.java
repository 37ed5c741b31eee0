package dev.errata.comparison;

import dev.errata.comparison.harness.Failure;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** The application on Spring MVC. */
@RestController
@Import(Shop.class)
class MvcShop {
    @Bean
    Filter ownFilter() {
        return (request, servletResponse, chain) -> {
            HttpServletResponse response = (HttpServletResponse) servletResponse;
            String path = ((HttpServletRequest) request).getRequestURI();
            response.addHeader("X-Filter", "passed");
            try {
                if (path.startsWith("/filter/")) {
                    Exception e = Shop.exception(Failure.endOf(path));
                    if (e instanceof IOException checked) {
                        throw checked;
                    }
                    throw (RuntimeException) e;
                }
                chain.doFilter(request, response);
            } catch (ServletException | RuntimeException e) {
                if (!(NestedExceptionUtils.getMostSpecificCause(e) instanceof ArithmeticException)) {
                    throw e;
                }
                response.setStatus(402);
                response.getWriter().write("told-filter");
            }
        };
    }

    @GetMapping("/prepared/{failure}")
    void prepared(@PathVariable Failure failure, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        request.getSession();
        response.addCookie(new Cookie("visit", "1"));
        Shop.PREPARED.forEach(response::setHeader);
        throw Shop.exception(failure);
    }

    @GetMapping("/send-error/{status}")
    void sendError(@PathVariable int status, HttpServletResponse response) throws IOException {
        response.addCookie(new Cookie("visit", "1"));
        response.setHeader("Allow", "PUT");
        response.sendError(status, "told-reason private-reason");
    }

    @GetMapping("/committed")
    void committed(HttpServletResponse response) throws Exception {
        response.getOutputStream().print("begun");
        response.flushBuffer();
        throw Shop.exception(Failure.BUG);
    }

    @GetMapping("/slow")
    void slow(HttpServletResponse response) throws Exception {
        for (int i = 0; i < 10; i++) {
            Thread.sleep(10);
            response.getOutputStream().print("more");
            response.flushBuffer();
        }
    }

    @GetMapping("/owner")
    String owner(@ModelAttribute("owner") UUID owner) {
        return "owner";
    }

    @PostMapping("/upload")
    String upload(@RequestPart MultipartFile file) {
        return "stored";
    }
}
