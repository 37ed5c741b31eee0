package bookshop.shop;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.util.List;

record Basket(@NotEmpty List<@NotNull @Valid Line> lines) {
    record Line(@NotBlank String isbn, @Positive int copyCount) {}
}
