package cornerstone.plan.schedule;

/** Which edge of the predecessor holds back which edge of the successor. */
public enum DependencyType {
    FINISH_TO_START(true, false),
    START_TO_START(false, false),
    FINISH_TO_FINISH(true, true),
    START_TO_FINISH(false, true);

    final boolean fromFinish;
    final boolean toFinish;

    DependencyType(boolean fromFinish, boolean toFinish) {
        this.fromFinish = fromFinish;
        this.toFinish = toFinish;
    }
}
