package cornerstone.site.export;

import org.jspecify.annotations.Nullable;

/**
 * An invoice, or one of its documents, that is missing from a letter.
 *
 * @param document its name, unless the invoice has none
 */
public record EnclosureGap(
        String invoiceId,
        String vendorName,
        @Nullable String invoiceNumber,
        @Nullable String document,
        GapReason reason) {
    public enum GapReason {
        NO_DOCUMENT,
        /** Damaged, or no PDF, picture or e-invoice. */
        UNREADABLE,
        ENCRYPTED,
        /** Paperless-ngx did not hand it over. */
        UNREACHABLE,
        TOO_LONG
    }
}
