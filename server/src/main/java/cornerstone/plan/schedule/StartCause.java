package cornerstone.plan.schedule;

/** The rule that decided a step's start. */
public enum StartCause {
    /** It has begun or ended, and what has happened is never moved. */
    HAPPENED,
    /** It waits for a predecessor. */
    LINK,
    /** It may not start before a date. */
    START_AFTER,
    /** It has not begun, so it cannot lie in the past. */
    TODAY,
    /** Nothing holds it: it lies where it was put. */
    PLANNED
}
