package cornerstone.site.export;

import org.jspecify.annotations.Nullable;

/**
 * An export in the making.
 *
 * @param done of {@code total} entries and photos
 * @param result once it is done
 */
public record ExportJobView(
        String id,
        ExportJobState state,
        int done,
        int total,
        @Nullable ExportView result) {
    public enum ExportJobState {
        RUNNING,
        DONE,
        FAILED
    }
}
