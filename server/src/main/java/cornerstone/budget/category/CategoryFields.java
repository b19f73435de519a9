package cornerstone.budget.category;

import cornerstone.platform.wire.Formats;
import cornerstone.platform.wire.Patch;
import cornerstone.platform.wire.RequiredOnCreate;
import cornerstone.project.label.LabelFields;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

public record CategoryFields(
        @RequiredOnCreate Patch<@NotBlank @CodePointLength(max = 100) String> name,
        Patch<@Nullable @CodePointLength(max = 500) String> description,
        Patch<@Nullable @Pattern(regexp = Formats.COLOR) String> color,
        Patch<@Min(0) Integer> sortOrder)
        implements LabelFields {}
