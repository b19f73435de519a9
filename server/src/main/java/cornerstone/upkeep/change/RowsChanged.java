package cornerstone.upkeep.change;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a write did, in order. It is fired inside that write's transaction.
 *
 * @param deleted the record that was deleted, if any; the other deleted rows went with it
 */
public record RowsChanged(List<RowChange> changes, @Nullable StoredRow deleted) {}
