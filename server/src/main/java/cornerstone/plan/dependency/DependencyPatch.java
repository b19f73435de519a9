package cornerstone.plan.dependency;

import cornerstone.plan.schedule.DependencyType;
import cornerstone.platform.wire.Patch;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;

public record DependencyPatch(
        Patch<DependencyType> dependencyType,
        Patch<@Min(-36_500) @Max(36_500) Integer> leadLagDays,
        Patch<Boolean> lagElapsed) {}
