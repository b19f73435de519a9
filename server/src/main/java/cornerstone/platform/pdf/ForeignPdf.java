package cornerstone.platform.pdf;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.multipdf.LayerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;

/** Reads someone else's PDF. Only what its pages draw is copied, so scripts, links and attached files stay behind. */
public final class ForeignPdf {
    /** It needs a password, or forbids printing. */
    public static final class LockedException extends IOException {}

    public static final class TooLongException extends IOException {}

    /** Readers accept this much before the mark that a PDF starts with. */
    private static final int HEAD_BYTES = 1024;

    private ForeignPdf() {}

    public static boolean isPdf(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            return new String(content.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).contains("%PDF-");
        }
    }

    static List<Facsimile> copy(Path file, int mostPages, PDDocument target) throws IOException {
        try (PDDocument source = Loader.loadPDF(file.toFile())) {
            if (!source.getCurrentAccessPermission().canPrint()) {
                throw new LockedException();
            }
            LayerUtility importer = new LayerUtility(target);
            List<Facsimile> pages = new ArrayList<>();
            for (PDPage page : source.getPages()) {
                if (pages.size() == mostPages) {
                    throw new TooLongException();
                }
                flatten(source, page);
                PDFormXObject drawing = importer.importPageAsForm(source, page);
                // The importer's own matrix squeezes a turned page into its unturned shape.
                drawing.setMatrix(AffineTransform.getQuadrantRotateInstance(-page.getRotation() / 90));
                pages.add(new Facsimile(drawing));
            }
            if (pages.isEmpty() || pages.stream().anyMatch(Facsimile::isEmpty)) {
                throw new IOException("The PDF has no pages, or one without a size");
            }
            return pages;
        } catch (InvalidPasswordException password) {
            throw new LockedException();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | NoClassDefFoundError failure) {
            // PDFBox unpacks a page in memory, follows nesting by recursion, and needs another library for
            // certificates.
            throw new IOException(failure);
        }
    }

    /** Filled fields, stamps and signatures lie above a page, and would be lost unless they are drawn onto it. */
    private static void flatten(PDDocument source, PDPage page) throws IOException {
        List<PDAnnotation> shown = page.getAnnotations(ForeignPdf::isShown);
        if (shown.isEmpty()) {
            return;
        }
        try (var content = new PDPageContentStream(source, page, PDPageContentStream.AppendMode.APPEND, true, true)) {
            for (PDAnnotation annotation : shown) {
                Facsimile look = new Facsimile(annotation.getNormalAppearanceStream());
                if (!look.isEmpty()) {
                    look.draw(content, annotation.getRectangle());
                }
            }
        }
    }

    private static boolean isShown(PDAnnotation annotation) {
        PDAppearanceStream look = annotation.getNormalAppearanceStream();
        return look != null
                && look.getBBox() != null
                && annotation.getRectangle() != null
                && !annotation.isHidden()
                && !annotation.isNoView();
    }
}
