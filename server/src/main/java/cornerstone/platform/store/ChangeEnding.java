package cornerstone.platform.store;

/** Fired as the last step of every write, inside its transaction. */
public record ChangeEnding() {}
