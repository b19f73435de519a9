package cornerstone.site.export;

import cornerstone.platform.Words;
import cornerstone.platform.pdf.Pdf;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A PDF that is about to be made.
 *
 * @param name its title and footer, and with the day its file name
 */
record Draft(
        ExportKind kind,
        String name,
        Words words,
        int itemCount,
        @Nullable String vendorId,
        @Nullable String sourceId,
        String authorId,
        Layout layout) {
    interface Layout {
        void writeTo(Pdf pdf) throws IOException;
    }
}
