package cornerstone.project.settings;

/** The calendar or the time zone has changed. Fired inside the transaction, so that the schedule changes with it. */
public record WorkingTimeChanged() {}
