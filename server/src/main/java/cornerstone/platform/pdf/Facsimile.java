package cornerstone.platform.pdf;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.util.Matrix;

/** The look of a page from elsewhere, as a drawing that can be put anywhere at any size. */
public final class Facsimile {
    private final PDFormXObject drawing;
    private final Rectangle2D bounds;

    Facsimile(PDFormXObject drawing) {
        this.drawing = drawing;
        this.bounds = drawing.getBBox().transform(drawing.getMatrix()).getBounds2D();
    }

    boolean isEmpty() {
        return bounds.isEmpty();
    }

    /** The largest place of its own shape within the frame, centred at the top. */
    PDRectangle fittedInto(PDRectangle frame) {
        double scale = Math.min(frame.getWidth() / bounds.getWidth(), frame.getHeight() / bounds.getHeight());
        float width = (float) (bounds.getWidth() * scale);
        float height = (float) (bounds.getHeight() * scale);
        return new PDRectangle(
                frame.getLowerLeftX() + (frame.getWidth() - width) / 2, frame.getUpperRightY() - height, width, height);
    }

    void draw(PDPageContentStream page, PDRectangle place) throws IOException {
        Matrix move = Matrix.getTranslateInstance(place.getLowerLeftX(), place.getLowerLeftY());
        move.scale((float) (place.getWidth() / bounds.getWidth()), (float) (place.getHeight() / bounds.getHeight()));
        move.translate((float) -bounds.getX(), (float) -bounds.getY());
        page.saveGraphicsState();
        page.transform(move);
        page.drawForm(drawing);
        page.restoreGraphicsState();
    }
}
