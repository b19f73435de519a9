package cornerstone.site.export;

import cornerstone.budget.invoice.ClaimResource.SourcePayment;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.pdf.Facsimile;
import cornerstone.platform.pdf.Fact;
import cornerstone.platform.pdf.ForeignPdf;
import cornerstone.platform.pdf.Pdf;
import cornerstone.platform.pdf.Style;
import cornerstone.platform.store.RecordType;
import cornerstone.project.settings.SettingsService;
import cornerstone.site.attachment.Attachment;
import cornerstone.site.attachment.AttachmentFiles;
import cornerstone.site.attachment.AttachmentOwner;
import cornerstone.site.export.EnclosureGap.GapReason;
import cornerstone.site.paperless.LinkedDocuments;
import cornerstone.site.photo.picture.Pictures;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Copies invoices' documents into a PDF, one at a time. One that cannot be had is reported, and stops nothing. */
@Singleton
record Enclosures(
        AttachmentFiles attachments,
        LinkedDocuments linked,
        Pictures pictures,
        EInvoiceSummaries eInvoices,
        SettingsService settings) {
    /** Keeps what PDFBox holds for each page within the heap. */
    private static final int MOST_PAGES = 1000;
    /** About 180 dots an inch on a whole page, at which small print can be read. */
    private static final int PAGE_PIXELS = 1800;

    record Enclosure(String invoiceId, String title, List<Page> pages) {}

    interface Page {
        void printUnder(String heading) throws IOException;
    }

    private record Document(String name, Optional<Path> file) {}

    /** Each invoice that has a page to show, once, in the order of the payments. */
    List<Enclosure> copy(List<SourcePayment> payments, Pdf pdf, Consumer<EnclosureGap> onGap) throws IOException {
        Map<String, SourcePayment> byInvoice = new LinkedHashMap<>();
        payments.forEach(payment -> byInvoice.putIfAbsent(payment.invoiceId(), payment));
        List<Enclosure> enclosures = new ArrayList<>();
        int room = MOST_PAGES;
        for (SourcePayment payment : byInvoice.values()) {
            List<Page> pages = pagesOf(payment, pdf, room, onGap);
            room -= pages.size();
            if (!pages.isEmpty()) {
                String number = payment.invoiceNumber() == null ? "" : " · " + payment.invoiceNumber();
                enclosures.add(new Enclosure(payment.invoiceId(), payment.vendorName() + number, pages));
            }
        }
        return enclosures;
    }

    private List<Page> pagesOf(SourcePayment payment, Pdf pdf, int room, Consumer<EnclosureGap> onGap)
            throws IOException {
        List<Document> documents = documentsOf(payment.invoiceId());
        if (documents.isEmpty()) {
            onGap.accept(gap(payment, null, GapReason.NO_DOCUMENT));
        }
        List<Page> pages = new ArrayList<>();
        for (Document document : documents) {
            add(document, pdf, pages, room - pages.size())
                    .ifPresent(reason -> onGap.accept(gap(payment, document.name(), reason)));
        }
        return pages;
    }

    private List<Document> documentsOf(String invoiceId) throws IOException {
        List<Document> documents = new ArrayList<>();
        for (Attachment attachment : attachments.of(new AttachmentOwner(RecordType.INVOICE, invoiceId))) {
            documents.add(new Document(attachment.name(), Optional.of(attachments.placeOf(attachment.id()))));
        }
        for (int id : linked.idsOf(invoiceId)) {
            documents.add(new Document("Paperless-ngx #" + id, linked.fetch(id)));
        }
        return documents;
    }

    /** Adds all of the document's pages, or none and says why. */
    private Optional<GapReason> add(Document document, Pdf pdf, List<Page> pages, int room) {
        if (document.file().isEmpty()) {
            return Optional.of(GapReason.UNREACHABLE);
        } else if (room == 0) {
            return Optional.of(GapReason.TOO_LONG);
        }
        Path file = document.file().get();
        try {
            pages.addAll(pagesIn(file, document.name(), pdf, room));
            return Optional.empty();
        } catch (ForeignPdf.LockedException locked) {
            return Optional.of(GapReason.ENCRYPTED);
        } catch (ForeignPdf.TooLongException tooLong) {
            return Optional.of(GapReason.TOO_LONG);
        } catch (IOException | UncheckedIOException | ApiException unreadable) {
            Log.warnf("A document was left out of a PDF: %s", unreadable.toString());
            return Optional.of(GapReason.UNREADABLE);
        }
    }

    private List<Page> pagesIn(Path file, String name, Pdf pdf, int room) throws IOException {
        if (ForeignPdf.isPdf(file)) {
            return pdf.copyOf(file, room).stream()
                    .map(copy -> showing(copy, pdf))
                    .toList();
        }
        Optional<List<Fact>> summary = eInvoices.of(file, pdf.words());
        if (summary.isPresent()) {
            String attached = pdf.attach(name, file);
            return List.of(heading -> summarise(heading, summary.get(), attached, pdf));
        }
        Path upright = pictures.prepare(file, settings.current().zone()).file();
        return List.of(showing(pdf.copyOf(pictures.reduced(upright, PAGE_PIXELS)), pdf));
    }

    private static Page showing(Facsimile copy, Pdf pdf) {
        return heading -> pdf.facsimile(heading, copy);
    }

    private static void summarise(String heading, List<Fact> facts, String attached, Pdf pdf) throws IOException {
        pdf.newPage();
        pdf.text(Style.STRONG, heading);
        pdf.paragraph(Style.QUIET, pdf.words().of("einvoice.attached", attached));
        pdf.space(12);
        pdf.facts(facts);
    }

    private static EnclosureGap gap(SourcePayment payment, @Nullable String document, GapReason reason) {
        return new EnclosureGap(payment.invoiceId(), payment.vendorName(), payment.invoiceNumber(), document, reason);
    }
}
