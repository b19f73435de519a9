package cornerstone.insight.search;

import cornerstone.platform.Money;
import cornerstone.platform.store.RecordType;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A record that was found.
 *
 * @param excerpt the text around the match, unless the title has it
 * @param parent the record on whose page it is shown
 */
public record SearchResult(
        SearchKind kind,
        String id,
        @Nullable String title,
        @Nullable String excerpt,
        @Nullable Money amount,
        @Nullable LocalDate date,
        @Nullable ResultParent parent) {
    public record ResultParent(
            RecordType type, String id, @Nullable String title) {}
}
