package cornerstone.plan.dependency;

import cornerstone.plan.schedule.DependencyType;
import cornerstone.platform.wire.Patch;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.hibernate.validator.constraints.CodePointLength;

public record NewDependency(
        @CodePointLength(min = 1, max = 100) String predecessorId,
        Patch<DependencyType> dependencyType,
        Patch<@Min(-36_500) @Max(36_500) Integer> leadLagDays,
        Patch<Boolean> lagElapsed) {}
