package cornerstone.exchange.tableimport;

import org.jspecify.annotations.Nullable;

/**
 * A row that seems to exist already.
 *
 * @param earlierLine the row of the same file that it repeats; null if it is like a stored record
 */
public record DuplicateRow(int line, @Nullable Integer earlierLine) {}
