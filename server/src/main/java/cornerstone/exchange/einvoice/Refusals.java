package cornerstone.exchange.einvoice;

import cornerstone.platform.Text;
import cornerstone.platform.config.SizeLimit;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.error.ErrorDetails;
import cornerstone.platform.error.FieldFault;
import java.util.List;
import java.util.Map;

/** Why a file gives no invoice. Each reason stands at the field {@code file}, under a code that a client translates. */
final class Refusals {

    private static final int LONGEST_QUOTE = 40;

    private Refusals() {}

    static ApiException noInvoice() {
        return of("no_e_invoice", "The file is no XRechnung, Peppol, ZUGFeRD or Factur-X invoice", Map.of());
    }

    static ApiException unreadablePdf() {
        return of("e_invoice_pdf", "The PDF is damaged or needs a password", Map.of());
    }

    static ApiException malformed(int line) {
        return of("e_invoice_malformed", "The XML is damaged at line " + line, Map.of("line", line));
    }

    static ApiException wrongEncoding() {
        return of("e_invoice_encoding", "The XML is not written in the encoding that it declares", Map.of());
    }

    static ApiException documentType() {
        return of("e_invoice_doctype", "The XML has a DOCTYPE, which an e-invoice must not have", Map.of());
    }

    static ApiException missing(String paths) {
        String name = paths.replaceFirst("\\|.*", "");
        return of("e_invoice_incomplete", "The e-invoice lacks " + name, Map.of("name", name));
    }

    static ApiException unreadable(Element element) {
        String value = Text.cut(element.text(), LONGEST_QUOTE);
        return of(
                "e_invoice_value",
                "The e-invoice's %s cannot be read: %s".formatted(element.name(), value),
                Map.of("name", element.name(), "value", value));
    }

    static ApiException tooDeep(int levels) {
        return beyond("e_invoice_too_deep", "The file is nested more than " + levels + " levels deep", levels);
    }

    static ApiException tooLargeUnpacked(SizeLimit limit) {
        return beyond(
                "e_invoice_too_large",
                "Unpacked, a PDF's attachments may have at most %d MiB, and its structure a hundredth of that (%s)"
                        .formatted(limit.megabytes(), limit.variable()),
                limit.megabytes());
    }

    /** @param what the things of which there are more than {@code most} */
    static ApiException tooIntricate(int most, String what) {
        return beyond("e_invoice_too_intricate", "The file has more than " + most + " " + what, most);
    }

    private static ApiException beyond(String code, String message, int limit) {
        return ApiException.beyondLimit("/file", code, message, limit);
    }

    private static ApiException of(String code, String message, Map<String, Object> params) {
        return new ApiException(
                ErrorCode.NOT_AN_E_INVOICE,
                message,
                ErrorDetails.ofFields(List.of(new FieldFault("/file", code, message, params))));
    }
}
