package cornerstone.site.photo.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.util.BitSet;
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
     * Moves the pixels within their own array, one cycle of places after the other, because the heap has no room for
     * a second copy of a large photo. The given image is spoilt by that.
     */
    BufferedImage applyTo(BufferedImage stored) {
        if (this == UPRIGHT) {
            return stored;
        }
        BufferedImage image = Canvas.interleaved(stored);
        DataBufferByte buffer = (DataBufferByte) image.getRaster().getDataBuffer();
        byte[] bytes = buffer.getData();
        int depth = image.getRaster().getNumBands();
        int width = swapsAxes ? image.getHeight() : image.getWidth();
        int height = swapsAxes ? image.getWidth() : image.getHeight();
        BitSet filled = new BitSet(width * height);
        byte[] first = new byte[depth];
        for (int start = 0; start < width * height; start = filled.nextClearBit(start + 1)) {
            System.arraycopy(bytes, start * depth, first, 0, depth);
            int place = start;
            for (int source = sourceOf(place, width, height);
                    source != start;
                    source = sourceOf(place, width, height)) {
                for (int band = 0; band < depth; band++) {
                    bytes[place * depth + band] = bytes[source * depth + band];
                }
                place = source;
                filled.set(place);
            }
            System.arraycopy(first, 0, bytes, place * depth, depth);
        }
        int[] bands = IntStream.range(0, depth).map(band -> depth - 1 - band).toArray();
        return new BufferedImage(
                image.getColorModel(),
                Raster.createInterleavedRaster(buffer, width, height, width * depth, depth, bands, null),
                false,
                null);
    }

    /** Where the pixel is stored that belongs at a place of the upright picture. */
    private int sourceOf(int place, int width, int height) {
        int row = place / width;
        int column = place - row * width;
        int x = thenMirrors ? width - 1 - column : column;
        int y = thenFlips ? height - 1 - row : row;
        return swapsAxes ? x * height + y : y * width + x;
    }
}
