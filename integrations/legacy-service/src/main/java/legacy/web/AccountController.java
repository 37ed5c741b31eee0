package legacy.web;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import legacy.domain.Account;
import legacy.exception.TooManyExportsException;
import legacy.service.AccountService;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/accounts")
class AccountController {
    record NewAccount(
            @NotBlank @Email String email, @NotBlank String name) {}

    private final AccountService accounts;

    AccountController(AccountService accounts) {
        this.accounts = accounts;
    }

    @GetMapping("/{id}")
    Account get(@PathVariable long id) {
        return accounts.get(id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Account open(@Valid @RequestBody NewAccount request) {
        return accounts.open(request.email());
    }

    @GetMapping("/{id}/statement")
    Map<String, Long> statement(@PathVariable long id) {
        return Map.of(
                "balance",
                CompletableFuture.supplyAsync(() -> accounts.get(id)).join().balance());
    }

    @PostMapping("/{id}/exports")
    void export(@PathVariable long id) {
        if (accounts.get(id).balance() < 100) {
            throw new TooManyExportsException(Duration.ofMinutes(2));
        }
    }

    @DeleteMapping("/{id}")
    @PreAuthorize("hasRole('ADMIN')")
    Account close(@PathVariable long id) {
        return accounts.get(id);
    }
}
