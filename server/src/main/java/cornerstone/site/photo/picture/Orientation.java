package cornerstone.site.photo.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How a picture's stored pixels must be moved to stand upright, in the order of EXIF's values 1 to 8. */
enum Orientation {
    UPRIGHT(false, false, false),
    MIRRORED(false, true, false),
    UPSIDE_DOWN(false, true, true),
    FLIPPED(false, false, true),
    TRANSPOSED(true, false, false),
    TURN_RIGHT(true, true, false),
    TRANSVERSED(true, true, true),
    TURN_LEFT(true, false, true);

    private final boolean swapsAxes;
    private final boolean thenMirrors;
    private final boolean thenFlips;

    Orientation(boolean swapsAxes, boolean thenMirrors, boolean thenFlips) {
        this.swapsAxes = swapsAxes;
        this.thenMirrors = thenMirrors;
        this.thenFlips = thenFlips;
    }

    static Orientation ofTag(@Nullable Integer tag) {
        return tag == null || tag < 1 || tag > values().length ? UPRIGHT : values()[tag - 1];
    }

    /**
     * The heap has no room for a second copy of a large photo. So the upright rows are written to {@code spool}, and
     * read back into the given image's own array, which spoils that image.
     */
    BufferedImage applyTo(BufferedImage stored, Path spool) throws IOException {
        if (this == UPRIGHT) {
            return stored;
        }
        BufferedImage image = Canvas.interleaved(stored);
        DataBufferByte buffer = (DataBufferByte) image.getRaster().getDataBuffer();
        int depth = image.getRaster().getNumBands();
        int width = swapsAxes ? image.getHeight() : image.getWidth();
        int height = swapsAxes ? image.getWidth() : image.getHeight();
        try (OutputStream out = Files.newOutputStream(spool)) {
            writeRows(buffer.getData(), width, height, depth, out);
        }
        // Row by row, since one read of it all would be copied through as much native memory.
        try (InputStream in = Files.newInputStream(spool)) {
            for (int row = 0; row < height; row++) {
                in.readNBytes(buffer.getData(), row * width * depth, width * depth);
            }
        }
        int[] bands = IntStream.range(0, depth).map(band -> depth - 1 - band).toArray();
        return new BufferedImage(
                image.getColorModel(),
                Raster.createInterleavedRaster(buffer, width, height, width * depth, depth, bands, null),
                false,
                null);
    }

    private void writeRows(byte[] pixels, int width, int height, int depth, OutputStream out) throws IOException {
        int across = (swapsAxes ? height : 1) * depth;
        int down = (swapsAxes ? 1 : width) * depth;
        int step = thenMirrors ? -across : across;
        byte[] row = new byte[width * depth];
        for (int y = 0; y < height; y++) {
            int source = (thenFlips ? height - 1 - y : y) * down + (thenMirrors ? width - 1 : 0) * across;
            for (int place = 0; place < row.length; place += depth, source += step) {
                for (int band = 0; band < depth; band++) {
                    row[place + band] = pixels[source + band];
                }
            }
            out.write(row);
        }
    }
}
