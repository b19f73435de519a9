package cornerstone.exchange.einvoice;

import cornerstone.exchange.xml.UnreadableXmlException;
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

    static ApiException of(UnreadableXmlException failure) {
        String message = failure.getMessage();
        return switch (failure.reason()) {
            case NOT_XML -> noInvoice();
            case WRONG_ENCODING -> of("e_invoice_encoding", message, Map.of());
            case MALFORMED -> of("e_invoice_malformed", message, Map.of("line", failure.figure()));
            case DOCUMENT_TYPE -> of("e_invoice_doctype", message + ", which an e-invoice must not have", Map.of());
            case TOO_DEEP -> beyond("e_invoice_too_deep", message, failure.figure());
            case TOO_INTRICATE -> beyond("e_invoice_too_intricate", message, failure.figure());
        };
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
