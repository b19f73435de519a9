package cornerstone.exchange.einvoice;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.jspecify.annotations.Nullable;

/** Finds the invoice among the files that a PDF carries. */
final class EmbeddedInvoice {

    private static final Set<String> USUAL_NAMES = Set.of("factur-x.xml", "xrechnung.xml", "zugferd-invoice.xml");
    private static final int MOST_FILES = 100;

    private EmbeddedInvoice() {}

    static Outline in(Path pdf, Unpacker unpacker) {
        try (RandomAccessRead source = WaryPdfParser.sourceOf(pdf);
                PDDocument document = new WaryPdfParser(source, unpacker).parse()) {
            return among(filesOf(document.getDocumentCatalog().getCOSObject()), unpacker);
        } catch (ApiException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException | StackOverflowError damaged) {
            // PDFBox meets damage with all kinds of exceptions, and follows references by recursion.
            throw Refusals.unreadablePdf();
        }
    }

    /** A file of the usual name is the invoice, for better or worse. Without one, the first that reads as such. */
    private static Outline among(List<PDComplexFileSpecification> files, Unpacker unpacker) throws IOException {
        for (PDComplexFileSpecification file : files) {
            if (USUAL_NAMES.contains(
                    Objects.requireNonNullElse(file.getFilename(), "").toLowerCase(Locale.ROOT))) {
                return Outline.of(unpacker.unpack(contentOf(file), 1));
            }
        }
        for (PDComplexFileSpecification file : files) {
            try {
                return Outline.of(unpacker.unpack(contentOf(file), 1));
            } catch (ApiException refusal) {
                if (refusal.code() != ErrorCode.NOT_AN_E_INVOICE) {
                    throw refusal;
                }
            }
        }
        throw Refusals.noInvoice();
    }

    private static COSStream contentOf(PDComplexFileSpecification file) {
        PDEmbeddedFile content =
                file.getEmbeddedFile() != null ? file.getEmbeddedFile() : file.getEmbeddedFileUnicode();
        if (content == null) {
            throw Refusals.unreadablePdf();
        }
        return content.getCOSObject();
    }

    /** The associated files of PDF/A-3, and the tree of embedded files, which in a damaged PDF may run in a circle. */
    private static List<PDComplexFileSpecification> filesOf(COSDictionary catalogue) {
        Deque<COSDictionary> waiting = new ArrayDeque<>(dictionariesIn(catalogue.getCOSArray(COSName.AF)));
        Optional.ofNullable(catalogue.getCOSDictionary(COSName.NAMES))
                .map(names -> names.getCOSDictionary(COSName.EMBEDDED_FILES))
                .ifPresent(waiting::add);
        Set<COSDictionary> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<PDComplexFileSpecification> files = new ArrayList<>();
        while (!waiting.isEmpty()) {
            COSDictionary node = waiting.remove();
            if (!seen.add(node)) {
                continue;
            } else if (seen.size() > MOST_FILES) {
                throw Refusals.tooIntricate(MOST_FILES, "attachments");
            } else if (node.containsKey(COSName.EF)) {
                files.add(new PDComplexFileSpecification(node));
            }
            waiting.addAll(dictionariesIn(node.getCOSArray(COSName.NAMES)));
            waiting.addAll(dictionariesIn(node.getCOSArray(COSName.KIDS)));
        }
        return files;
    }

    private static List<COSDictionary> dictionariesIn(@Nullable COSArray array) {
        return array == null
                ? List.of()
                : IntStream.range(0, Math.min(array.size(), 2 * MOST_FILES + 2))
                        .mapToObj(array::getObject)
                        .filter(COSDictionary.class::isInstance)
                        .map(COSDictionary.class::cast)
                        .toList();
    }
}
