package dev.errata.spring.edge;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Endpoints with input to validate. The application writes JSON names in snake case. */
final class Pets {
    private Pets() {}

    record Pet(
            @Past LocalDate birthDate,
            @JsonProperty("called") @Size(max = 3) String nickName) {}

    record Owner(@NotBlank String lastName, List<@Valid Pet> pets, Map<String, @Valid Pet> petsByRoom) {}

    record Query(@Min(1) Integer pageSize) {}

    @Validated
    static class Service {
        public void save(@Valid Owner owner, @Min(1) int copies) {}

        public @NotNull String name() {
            return null;
        }
    }

    @RestController
    static class Api {
        private final Service service;

        Api(Service service) {
            this.service = service;
        }

        @PostMapping("/pets/body")
        void body(@Valid @RequestBody Owner owner) {}

        @PostMapping("/pets/list")
        void list(@RequestBody List<@Valid Pet> pets, @RequestParam("page_size") @Min(1) int pageSize) {}

        @PostMapping("/pets/service")
        void service(@RequestBody Owner owner, @RequestParam int copies) {
            service.save(owner, copies);
        }

        @PostMapping("/pets/query")
        void query(@Valid Query query) {}

        @GetMapping("/pets/service-result")
        String serviceResult() {
            return service.name();
        }

        @GetMapping("/pets/result")
        @Size(max = 1)
        String result() {
            return "private";
        }
    }
}
