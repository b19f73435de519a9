package cornerstone.plan.dependency;

import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.schedule.Link;
import cornerstone.platform.wire.Reused;

@Reused
public record DependencyView(
        String predecessorId, String successorId, DependencyType dependencyType, int leadLagDays, boolean lagElapsed) {
    public static DependencyView of(Link link) {
        return new DependencyView(
                link.predecessorId(), link.successorId(), link.type(), link.lagDays(), link.lagElapsed());
    }
}
