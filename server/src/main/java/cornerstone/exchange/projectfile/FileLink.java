package cornerstone.exchange.projectfile;

import cornerstone.plan.schedule.DependencyType;

record FileLink(int from, int to, DependencyType dependencyType, int leadLagDays, boolean lagElapsed) {
    FileLink between(int newFrom, int newTo) {
        return new FileLink(newFrom, newTo, dependencyType, leadLagDays, lagElapsed);
    }

    /** The only kind of link that a milestone can have. */
    boolean isPlain() {
        return dependencyType == DependencyType.FINISH_TO_START && leadLagDays == 0;
    }

    boolean keepsOrder() {
        return dependencyType == DependencyType.FINISH_TO_START && leadLagDays >= 0;
    }
}
