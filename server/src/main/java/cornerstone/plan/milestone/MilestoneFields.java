package cornerstone.plan.milestone;

import cornerstone.platform.wire.Formats;
import cornerstone.platform.wire.OnlyOnChange;
import cornerstone.platform.wire.OnlyOnCreate;
import cornerstone.platform.wire.Patch;
import cornerstone.platform.wire.RequiredOnCreate;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import java.time.LocalDate;
import java.util.List;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/**
 * A milestone's fields.
 *
 * @param completedAt a date or a timestamp; like {@code isCompleted}, only a PATCH takes it
 * @param workItemIds the first contributors; only a POST takes them
 */
public record MilestoneFields(
        @RequiredOnCreate Patch<@NotBlank @CodePointLength(max = 200) String> title,
        @RequiredOnCreate Patch<LocalDate> targetDate,
        Patch<@Nullable @CodePointLength(max = 2000) String> description,
        Patch<@Nullable @Pattern(regexp = Formats.COLOR) String> color,
        @OnlyOnChange Patch<Boolean> isCompleted,
        @OnlyOnChange Patch<@Nullable @CodePointLength(max = 40) String> completedAt,
        @OnlyOnCreate Patch<List<String>> workItemIds) {}
