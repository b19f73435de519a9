package cornerstone.plan.baseline;

import jakarta.validation.constraints.NotBlank;
import org.hibernate.validator.constraints.CodePointLength;

public record BaselineName(
        @NotBlank @CodePointLength(max = 200) String name) {}
