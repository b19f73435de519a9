package cornerstone.plan.schedule;

/** One step waits for another. A negative lag is a lead. */
public record Link(String predecessorId, String successorId, DependencyType type, int lagDays, boolean lagElapsed) {}
