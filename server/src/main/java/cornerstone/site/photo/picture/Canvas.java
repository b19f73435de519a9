package cornerstone.site.photo.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** Draws a picture anew, at another size or with other pixels. */
final class Canvas {

    private Canvas() {}

    /** On white, with its proportions, and never enlarged. */
    static BufferedImage fitted(BufferedImage image, int longestSide) {
        double scale = Math.min(1, (double) longestSide / Math.max(image.getWidth(), image.getHeight()));
        int width = (int) Math.max(1, Math.round(image.getWidth() * scale));
        int height = (int) Math.max(1, Math.round(image.getHeight() * scale));
        // One big step would skip pixels and turn brickwork into patterns, so the last steps are halvings.
        BufferedImage fitted = image;
        for (int factor = 4; factor >= 1; factor /= 2) {
            if (factor == 1 || factor * scale < 0.75) {
                fitted = drawn(fitted, width * factor, height * factor, BufferedImage.TYPE_3BYTE_BGR);
            }
        }
        return fitted;
    }

    /** On white. */
    static BufferedImage opaque(BufferedImage image) {
        return converted(image, BufferedImage.TYPE_3BYTE_BGR);
    }

    /** With three bytes a pixel, or four if it may be transparent. */
    static BufferedImage interleaved(BufferedImage image) {
        return image.getColorModel().hasAlpha() ? converted(image, BufferedImage.TYPE_4BYTE_ABGR) : opaque(image);
    }

    private static BufferedImage converted(BufferedImage image, int type) {
        return image.getType() == type ? image : drawn(image, image.getWidth(), image.getHeight(), type);
    }

    private static BufferedImage drawn(BufferedImage image, int width, int height, int type) {
        BufferedImage target = new BufferedImage(width, height, type);
        Graphics2D pen = target.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        if (!target.getColorModel().hasAlpha()) {
            pen.setColor(Color.WHITE);
            pen.fillRect(0, 0, width, height);
        }
        pen.drawImage(image, 0, 0, width, height, null);
        pen.dispose();
        return target;
    }
}
