package cornerstone.site.export;

import cornerstone.account.user.UserRef;
import cornerstone.platform.store.Row;
import cornerstone.project.reference.References;
import cornerstone.project.reference.VendorRef;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A kept PDF.
 *
 * @param sha256 of the file, in hexadecimal, by which a copy can be shown to be unchanged
 * @param itemCount its entries, defects or payments
 * @param vendor to whom a notice went
 */
public record ExportView(
        String id,
        ExportKind kind,
        String fileName,
        long fileSize,
        String sha256,
        int pageCount,
        int itemCount,
        @Nullable VendorRef vendor,
        @Nullable UserRef createdBy,
        Instant createdAt,
        String fileUrl) {

    static ExportView of(Row row, References references) {
        return new ExportView(
                row.text("id"),
                row.choice("kind", ExportKind.class),
                row.text("file_name"),
                row.number("file_size"),
                row.text("sha256"),
                row.integer("page_count"),
                row.integer("item_count"),
                references.vendor(row.textOrNull("vendor_id")),
                references.user(row.textOrNull("created_by")),
                row.instant("created_at"),
                "/api/pdf-exports/" + row.text("id") + "/file");
    }
}
