package legacy.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import legacy.exception.AccountNotFoundException;
import legacy.exception.BusinessException;
import legacy.exception.InsufficientFundsException;
import legacy.exception.PaymentDeclinedException;
import legacy.exception.ProductNotFoundException;
import legacy.exception.ShopException;
import legacy.exception.TooManyExportsException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.validation.FieldError;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.resource.NoResourceFoundException;

@RestControllerAdvice
public class ApiExceptionHandler {
    private static final Logger LOG = LoggerFactory.getLogger(ApiExceptionHandler.class);

    @ExceptionHandler(AccountNotFoundException.class)
    public ResponseEntity<ApiError> handleAccountNotFound(AccountNotFoundException e, HttpServletRequest request) {
        return error(404, "account.not_found", "Account " + e.getAccountId() + " was not found", request);
    }

    @ExceptionHandler(ProductNotFoundException.class)
    public ResponseEntity<ApiError> handleProductNotFound(ProductNotFoundException e, HttpServletRequest request) {
        return error(404, "product.not_found", e.getMessage(), request);
    }

    @ExceptionHandler(InsufficientFundsException.class)
    public ResponseEntity<ApiError> handleInsufficientFunds(InsufficientFundsException e, HttpServletRequest request) {
        return error(402, "account.low_balance", "A balance of " + e.getBalance() + " is too low", request);
    }

    @ExceptionHandler(TooManyExportsException.class)
    public ResponseEntity<ApiError> handleTooManyExports(TooManyExportsException e, HttpServletRequest request) {
        return ResponseEntity.status(HttpStatus.TOO_MANY_REQUESTS)
                .header(HttpHeaders.RETRY_AFTER, Long.toString(e.getDelay().toSeconds()))
                .body(new ApiError(429, "export.throttled", "Too many exports", request.getRequestURI()));
    }

    @ExceptionHandler(ShopException.class)
    public ResponseEntity<ApiError> handleShop(ShopException e, HttpServletRequest request) {
        return error(400, "shop.rejected", e.getMessage(), request);
    }

    @ExceptionHandler(BusinessException.class)
    public ResponseEntity<ApiError> handleBusiness(BusinessException e, HttpServletRequest request) {
        return error(e.getCode().getStatus(), e.getCode().getId(), e.getCode().getText(), request);
    }

    @ExceptionHandler(PaymentDeclinedException.class)
    public ResponseEntity<ApiError> handlePaymentDeclined(PaymentDeclinedException e, HttpServletRequest request) {
        return error(402, "payment.declined", "Payment declined: " + e.getReason(), request);
    }

    @ExceptionHandler(DuplicateKeyException.class)
    public ResponseEntity<ApiError> handleDuplicateKey(DuplicateKeyException e, HttpServletRequest request) {
        return error(409, "duplicate", "That already exists", request);
    }

    @ExceptionHandler(MethodArgumentNotValidException.class)
    public ResponseEntity<ApiError> handleInvalid(MethodArgumentNotValidException e, HttpServletRequest request) {
        Map<String, List<String>> errors = e.getFieldErrors().stream()
                .collect(Collectors.groupingBy(
                        FieldError::getField,
                        TreeMap::new,
                        Collectors.mapping(FieldError::getDefaultMessage, Collectors.toList())));
        return ResponseEntity.badRequest()
                .body(new ApiError(400, "validation_failed", "Validation failed", request.getRequestURI(), errors));
    }

    @ExceptionHandler({HttpMessageNotReadableException.class, MethodArgumentTypeMismatchException.class})
    public ResponseEntity<ApiError> handleMalformed(HttpServletRequest request) {
        return error(400, "bad_request", "Bad Request", request);
    }

    @ExceptionHandler(NoResourceFoundException.class)
    public ResponseEntity<ApiError> handleNoResource(NoResourceFoundException e, HttpServletRequest request) {
        return error(404, "not_found", "Not Found", request);
    }

    @ExceptionHandler(HttpRequestMethodNotSupportedException.class)
    public ResponseEntity<ApiError> handleMethod(HttpRequestMethodNotSupportedException e, HttpServletRequest request) {
        return ResponseEntity.status(HttpStatus.METHOD_NOT_ALLOWED)
                .headers(e.getHeaders())
                .body(new ApiError(405, "method_not_allowed", "Method Not Allowed", request.getRequestURI()));
    }

    @ExceptionHandler(AccessDeniedException.class)
    public ResponseEntity<ApiError> handleAccessDenied(AccessDeniedException e, HttpServletRequest request) {
        return error(403, "forbidden", "Forbidden", request);
    }

    @ExceptionHandler(Exception.class)
    public ResponseEntity<ApiError> handleUnexpected(Exception e, HttpServletRequest request) {
        LOG.error("Unexpected failure of {}", request.getRequestURI(), e);
        return error(500, "internal_server_error", "Internal Server Error", request);
    }

    private static ResponseEntity<ApiError> error(
            int status, String code, @Nullable String message, HttpServletRequest request) {
        return ResponseEntity.status(status)
                .body(new ApiError(status, code, String.valueOf(message), request.getRequestURI()));
    }
}
