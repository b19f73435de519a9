package cornerstone.platform.pdf;

import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDFormContentStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/**
 * A4 pages, and marks at given places on the current one. Places are in points from the top left corner. Pages and
 * pictures wait in a scratch file, so that a long document needs little more memory than a short one.
 */
final class Sheets implements Closeable {
    static final float HEIGHT = PDRectangle.A4.getHeight();
    private static final float JPEG_QUALITY = 0.75f;

    private final PDDocument document;
    private final Typeface regular;
    private final Typeface bold;
    private final AttachedFiles attached;
    private PDPageContentStream page;

    Sheets(String title, Locale locale, Path scratchFolder) throws IOException {
        document =
                new PDDocument(MemoryUsageSetting.setupTempFileOnly().setTempDir(scratchFolder.toFile()).streamCache);
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("Cornerstone");
        document.getDocumentCatalog().setLanguage(locale.toLanguageTag());
        regular = new Typeface(document, "DejaVuSans");
        bold = new Typeface(document, "DejaVuSans-Bold");
        attached = new AttachedFiles(document);
        page = added();
    }

    int count() {
        return document.getNumberOfPages();
    }

    void add() throws IOException {
        page.close();
        page = added();
    }

    void returnTo(int index) throws IOException {
        page.close();
        page = new PDPageContentStream(document, document.getPage(index), PDPageContentStream.AppendMode.APPEND, true);
    }

    List<String> lines(Style style, String text, float width) throws IOException {
        return faceOf(style).lines(text, style.size, width);
    }

    float widthOf(Style style, String line) throws IOException {
        return faceOf(style).widthOf(line, style.size);
    }

    /** Takes one of {@link #lines}. */
    void write(Style style, String line, float left, float top) throws IOException {
        page.beginText();
        page.setFont(faceOf(style).font, style.size);
        page.setNonStrokingColor(style.grey ? 0.36f : 0.08f);
        page.newLineAtOffset(left, HEIGHT - top - style.size);
        page.showText(line);
        page.endText();
    }

    void rule(float left, float top, float width) throws IOException {
        page.setStrokingColor(0.7f);
        page.setLineWidth(0.5f);
        page.moveTo(left, HEIGHT - top);
        page.lineTo(left + width, HEIGHT - top);
        page.stroke();
    }

    PDImageXObject embed(BufferedImage picture) throws IOException {
        return JPEGFactory.createFromImage(document, picture, JPEG_QUALITY);
    }

    void draw(PDImageXObject picture, float left, float top, float scale) throws IOException {
        float height = picture.getHeight() * scale;
        page.drawImage(picture, left, HEIGHT - top - height, picture.getWidth() * scale, height);
    }

    List<Facsimile> copyOf(Path pdf, int mostPages) throws IOException {
        return ForeignPdf.copy(pdf, mostPages, document);
    }

    Facsimile copyOf(BufferedImage picture) throws IOException {
        PDFormXObject drawing = new PDFormXObject(document);
        drawing.setResources(new PDResources());
        drawing.setBBox(new PDRectangle(picture.getWidth(), picture.getHeight()));
        try (var content = new PDFormContentStream(drawing)) {
            content.drawImage(embed(picture), 0, 0);
        }
        return new Facsimile(drawing);
    }

    /** As large as the frame allows, with a thin line around it. It must come first, as it counts on black ink. */
    void draw(Facsimile facsimile, float left, float top, float width, float height) throws IOException {
        PDRectangle place = facsimile.fittedInto(new PDRectangle(left, HEIGHT - top - height, width, height));
        facsimile.draw(page, place);
        page.setStrokingColor(0.7f);
        page.setLineWidth(0.5f);
        page.addRect(place.getLowerLeftX(), place.getLowerLeftY(), place.getWidth(), place.getHeight());
        page.stroke();
    }

    String attach(String name, Path xml) throws IOException {
        return attached.add(name, xml);
    }

    void save(OutputStream out) throws IOException {
        page.close();
        // Text and pictures are compressed already. This would only gather the small objects, in memory.
        document.save(out, CompressParameters.NO_COMPRESSION);
    }

    private PDPageContentStream added() throws IOException {
        PDPage sheet = new PDPage(PDRectangle.A4);
        document.addPage(sheet);
        return new PDPageContentStream(document, sheet);
    }

    private Typeface faceOf(Style style) {
        return style.bold ? bold : regular;
    }

    @Override
    public void close() throws IOException {
        try (regular;
                bold) {
            document.close();
        }
    }
}
