package cornerstone.plan.subtask;

import cornerstone.platform.wire.OnlyOnChange;
import cornerstone.platform.wire.Patch;
import cornerstone.platform.wire.RequiredOnCreate;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import org.hibernate.validator.constraints.CodePointLength;

public record SubtaskFields(
        @RequiredOnCreate Patch<@NotBlank @CodePointLength(max = 500) String> title,
        @OnlyOnChange Patch<Boolean> isCompleted,
        Patch<@Min(0) Integer> sortOrder) {}
