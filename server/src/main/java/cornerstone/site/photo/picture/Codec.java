package cornerstone.site.photo.picture;

import cornerstone.platform.error.ApiException;
import io.quarkus.logging.Log;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;

/** Reads and writes pixels, and nothing else: what it writes has no metadata. */
final class Codec {

    /** Pixels, whether some were left out to get them, and how many the file has. */
    record Decoded(BufferedImage image, boolean isReduced, int fullWidth, int fullHeight) {}

    private static final long KEPT_PIXELS = 25_000_000;
    private static final long KEPT_BYTES = 4 * KEPT_PIXELS;
    private static final float JPEG_QUALITY = 0.88f;

    static {
        ImageIO.scanForPlugins(); // ImageIO may have been started by a class loader that sees none
    }

    private final int maxMegapixels;

    Codec(int maxMegapixels) {
        this.maxMegapixels = maxMegapixels;
    }

    /**
     * Java's own reader goes first, since it converts a colour profile row by row. The plug-in holds the picture twice
     * for that, but also reads CMYK and WebP.
     *
     * @param neededSide pixels are skipped as long as the longer side keeps this many
     */
    Decoded read(Path file, Format format, int neededSide) throws IOException {
        for (ImageReader reader : builtInFirst(ImageIO.getImageReadersByMIMEType(format.mediaType()))) {
            try (ImageInputStream input = ImageIO.createImageInputStream(file.toFile())) {
                reader.setInput(input, false, true);
                if (!isBuiltIn(reader) || !isCmyk(reader)) {
                    return read(reader, neededSide, !isBuiltIn(reader));
                }
            } catch (ApiException refusal) {
                throw refusal;
            } catch (IOException | RuntimeException unreadable) {
                Log.debugf(unreadable, "%s cannot read the picture", reader.getClass());
            } finally {
                reader.dispose();
            }
        }
        throw Refusals.damaged();
    }

    private Decoded read(ImageReader reader, int neededSide, boolean holdsTwice) throws IOException {
        long width = reader.getWidth(0);
        long height = reader.getHeight(0);
        if (width * height > maxMegapixels * 1_000_000L) {
            throw Refusals.tooManyPixels(maxMegapixels);
        }
        ImageTypeSpecifier type = reader.getImageTypes(0).next();
        int bytesPerPixel = holdsTwice ? 8 : Math.max(1, type.getColorModel().getPixelSize() / 8);
        long mostPixels = Math.min(KEPT_PIXELS, KEPT_BYTES / bytesPerPixel);
        int step = (int) Math.max(1, Math.max(width, height) / neededSide);
        while (((width + step - 1) / step) * ((height + step - 1) / step) > mostPixels) {
            step++;
        }
        ImageReadParam how = reader.getDefaultReadParam();
        how.setSourceSubsampling(step, step, 0, 0);

        // A JPEG that ends early is only warned of, and filled up with grey.
        AtomicBoolean endsEarly = new AtomicBoolean();
        reader.addIIOReadWarningListener((source, warning) -> {
            if (warning.matches("(?is).*(truncated|premature end).*")) {
                endsEarly.set(true);
            }
        });
        BufferedImage image = reader.read(0, how);
        if (endsEarly.get()) {
            throw Refusals.damaged();
        }
        return new Decoded(image, step > 1, (int) width, (int) height);
    }

    static void write(BufferedImage image, Format format, Path file) throws IOException {
        ImageWriter writer = builtInFirst(ImageIO.getImageWritersByMIMEType(format.mediaType()))
                .get(0);
        ImageWriteParam how = writer.getDefaultWriteParam();
        if (format == Format.JPEG) {
            how.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            how.setCompressionQuality(JPEG_QUALITY);
        }
        try (ImageOutputStream output = new FileImageOutputStream(file.toFile())) {
            writer.setOutput(output);
            writer.write(null, new IIOImage(format == Format.JPEG ? Canvas.opaque(image) : image, null, null), how);
        } finally {
            writer.dispose();
        }
    }

    /** Java reads CMYK too, but ignores its colour profile and leaves it CMYK. */
    private static boolean isCmyk(ImageReader reader) throws IOException {
        return reader.getImageTypes(0).next().getColorModel().getColorSpace().getType() == ColorSpace.TYPE_CMYK;
    }

    private static <T> List<T> builtInFirst(Iterator<T> plugins) {
        List<T> all = new ArrayList<>();
        plugins.forEachRemaining(all::add);
        all.sort(Comparator.comparing(plugin -> !isBuiltIn(plugin)));
        return all;
    }

    private static boolean isBuiltIn(Object plugin) {
        return plugin.getClass().getModule().equals(ImageIO.class.getModule());
    }
}
