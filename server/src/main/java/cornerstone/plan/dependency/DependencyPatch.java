package cornerstone.plan.dependency;

import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.schedule.Step;
import cornerstone.platform.wire.Patch;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;

public record DependencyPatch(
        Patch<DependencyType> dependencyType,
        Patch<@Min(-Step.MOST_DAYS) @Max(Step.MOST_DAYS) Integer> leadLagDays,
        Patch<Boolean> lagElapsed) {}
