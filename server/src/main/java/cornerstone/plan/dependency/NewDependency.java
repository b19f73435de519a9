package cornerstone.plan.dependency;

import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.schedule.Step;
import cornerstone.platform.wire.Patch;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.hibernate.validator.constraints.CodePointLength;

public record NewDependency(
        @CodePointLength(min = 1, max = 100) String predecessorId,
        Patch<DependencyType> dependencyType,
        Patch<@Min(-Step.MOST_DAYS) @Max(Step.MOST_DAYS) Integer> leadLagDays,
        Patch<Boolean> lagElapsed) {}
