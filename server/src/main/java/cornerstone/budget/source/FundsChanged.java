package cornerstone.budget.source;

/** A source was added, or its amount, kind or status may have changed. */
public record FundsChanged() {}
