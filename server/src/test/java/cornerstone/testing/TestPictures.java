package cornerstone.testing;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Small pictures with a red, green, blue and white quarter, in reading order. */
public final class TestPictures {

    private static final Map<String, Color> COLOURS =
            Map.of("R", Color.RED, "G", Color.GREEN, "B", Color.BLUE, "W", Color.WHITE);

    private TestPictures() {}

    public static byte[] jpeg(int width, int height) {
        return picture(width, height, "jpg");
    }

    public static byte[] png(int width, int height) {
        return picture(width, height, "png");
    }

    /** A JPEG as a camera writes it. The time is like {@code 2026:10:05 14:30:00}, the offset {@code +02:00} or blank. */
    public static byte[] withExif(byte[] jpeg, int orientation, String time, String offset) {
        ByteBuffer tiff = ByteBuffer.allocate(96)
                .put(ascii("MM"))
                .putShort((short) 42)
                .putInt(8)
                .putShort((short) 2);
        tag(tiff, 0x0112, 3, 1, orientation << 16);
        tag(tiff, 0x8769, 4, 1, 38).putInt(0).putShort((short) 2);
        tag(tiff, 0x9003, 2, 20, 68);
        tag(tiff, 0x9011, 2, 7, 88).putInt(0).put(ascii(time + "\0" + offset));
        return ByteBuffer.allocate(jpeg.length + 106)
                .put(jpeg, 0, 2)
                .putShort((short) 0xFFE1)
                .putShort((short) 104)
                .put(ascii("Exif\0\0"))
                .put(tiff.array())
                .put(jpeg, 2, jpeg.length - 2)
                .array();
    }

    /** One of the kinds that Java cannot write. */
    public static byte[] file(String name) {
        try (InputStream content = TestPictures.class.getResourceAsStream("/pictures/" + name)) {
            return content.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Its size and the nearest colours of its quarters, such as {@code 40x20 RGBW}. */
    public static String describe(byte[] picture) {
        try {
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(picture));
            return image.getWidth() + "x" + image.getHeight() + " "
                    + IntStream.range(0, 4)
                            .mapToObj(quarter -> nearest(new Color(image.getRGB(
                                    image.getWidth() * (1 + quarter % 2 * 2) / 4,
                                    image.getHeight() * (1 + quarter / 2 * 2) / 4))))
                            .collect(Collectors.joining());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The text of the QR code at a {@code data:} address. */
    public static String qrCodeIn(String dataUrl) {
        try {
            BufferedImage image = ImageIO.read(
                    new ByteArrayInputStream(Base64.getDecoder().decode(dataUrl.substring(dataUrl.indexOf(',') + 1))));
            int side = image.getWidth();
            var pixels = new RGBLuminanceSource(side, side, image.getRGB(0, 0, side, side, null, 0, side));
            return new QRCodeReader()
                    .decode(new BinaryBitmap(new HybridBinarizer(pixels)), Map.of(DecodeHintType.PURE_BARCODE, true))
                    .getText();
        } catch (IOException | ReaderException failure) {
            throw new AssertionError("There is no QR code in the picture", failure);
        }
    }

    private static String nearest(Color seen) {
        return Collections.min(
                        COLOURS.entrySet(),
                        Map.Entry.comparingByValue(
                                Comparator.comparingInt(colour -> Math.abs(colour.getRed() - seen.getRed())
                                        + Math.abs(colour.getGreen() - seen.getGreen())
                                        + Math.abs(colour.getBlue() - seen.getBlue()))))
                .getKey();
    }

    private static byte[] picture(int width, int height, String format) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D pen = image.createGraphics();
        for (int quarter = 0; quarter < 4; quarter++) {
            pen.setColor(COLOURS.get("RGBW".substring(quarter, quarter + 1)));
            pen.fillRect(quarter % 2 * width / 2, quarter / 2 * height / 2, width, height);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, format, bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    private static ByteBuffer tag(ByteBuffer tiff, int tag, int type, int count, int value) {
        return tiff.putShort((short) tag).putShort((short) type).putInt(count).putInt(value);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
