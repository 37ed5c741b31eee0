package adoption;

import jakarta.servlet.http.HttpServletRequest;
import legacy.exception.AccountNotFoundException;
import legacy.exception.BusinessException;
import legacy.web.ApiError;
import legacy.web.ApiExceptionHandler;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** The advice once the handler for the base class has gone, and most of those for the shop's other exceptions. */
@RestControllerAdvice
class HalfDeletedAdvice {
    private final ApiExceptionHandler original = new ApiExceptionHandler();

    @ExceptionHandler
    ResponseEntity<ApiError> accountNotFound(AccountNotFoundException e, HttpServletRequest request) {
        return original.handleAccountNotFound(e, request);
    }

    @ExceptionHandler
    ResponseEntity<ApiError> business(BusinessException e, HttpServletRequest request) {
        return original.handleBusiness(e, request);
    }

    @ExceptionHandler
    ResponseEntity<ApiError> invalid(MethodArgumentNotValidException e, HttpServletRequest request) {
        return original.handleInvalid(e, request);
    }

    @ExceptionHandler({HttpMessageNotReadableException.class, MethodArgumentTypeMismatchException.class})
    ResponseEntity<ApiError> malformed(HttpServletRequest request) {
        return original.handleMalformed(request);
    }

    @ExceptionHandler
    ResponseEntity<ApiError> noResource(NoResourceFoundException e, HttpServletRequest request) {
        return original.handleNoResource(e, request);
    }

    @ExceptionHandler
    ResponseEntity<ApiError> method(HttpRequestMethodNotSupportedException e, HttpServletRequest request) {
        return original.handleMethod(e, request);
    }

    @ExceptionHandler
    ResponseEntity<ApiError> accessDenied(AccessDeniedException e, HttpServletRequest request) {
        return original.handleAccessDenied(e, request);
    }

    @ExceptionHandler
    ResponseEntity<ApiError> unexpected(Exception e, HttpServletRequest request) {
        return original.handleUnexpected(e, request);
    }
}
