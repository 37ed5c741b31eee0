package dev.errata.spring.edge;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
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

    record Range(@BindParam("at-most") @Max(9) Integer atMost) {}

    record Page(
            @BindParam("page-size") @Max(9) Integer pageSize,
            @BindParam("age-range") @Valid Range ageRange) {}

    record Chip(
            @JsonProperty(value = "chip_id", required = true)
            String id) {
        Chip {
            if (id.equals("private")) {
                throw new IllegalArgumentException("private");
            }
        }
    }

    static class Collar {
        public void setSize(int size) {
            throw new IllegalArgumentException("private");
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "sort")
    @JsonSubTypes(@JsonSubTypes.Type(value = Ball.class, name = "ball"))
    interface Toy {}

    record Ball(int bounces) implements Toy {}

    record Kit(
            List<Chip> chips,
            Collar collar,
            Toy toy,
            @JsonSetter(nulls = Nulls.FAIL) String label) {}

    @Validated
    static class Service {
        public void save(@Valid Owner owner, @Min(1) int copies) {}

        public void find(@Valid Page page) {}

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

        @PostMapping("/pets/page")
        void page(@Valid Page page) {}

        @PostMapping("/pets/page-and-more")
        void pageAndMore(@Valid Page page, @RequestParam(defaultValue = "1") @Min(1) int copies) {}

        @PostMapping("/pets/page-service")
        void pageInService(Page page) {
            service.find(page);
        }

        @PostMapping("/pets/chip")
        void chip(@RequestBody Chip chip) {}

        @PostMapping("/pets/kit")
        void kit(@RequestBody Kit kit) {}

        @PostMapping("/pets/owned")
        void owned(@ModelAttribute("owner") UUID owner, @ModelAttribute("vet") UUID vet) {}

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
