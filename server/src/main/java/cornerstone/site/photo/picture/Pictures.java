package cornerstone.site.photo.picture;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.files.Scratch;
import jakarta.enterprise.context.ApplicationScoped;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.concurrent.locks.ReentrantLock;

/** Decodes pictures, one at a time: a single one may take a third of the heap. */
@ApplicationScoped
public class Pictures {

    private interface Work<T> {
        T run() throws IOException;
    }

    private static final int THUMBNAIL_SIDE = 300;
    private static final int EVERY_PIXEL = Integer.MAX_VALUE;

    private final ReentrantLock turn = new ReentrantLock(true);
    private final HeifConverter heif = new HeifConverter("heif-convert");
    private final Codec codec;
    private final Scratch scratch;

    Pictures(Configuration configuration, Scratch scratch) {
        this.codec = new Codec(configuration.maxMegapixels());
        this.scratch = scratch;
    }

    /** Refuses a file that is no picture, is cut off or has too many pixels. {@code zone} is the project's. */
    public Picture prepare(Path upload, ZoneId zone) {
        return inTurn(() -> {
            Format format = Format.of(upload);
            Exif exif = Exif.of(upload, zone);
            return switch (format) {
                case JPEG, PNG ->
                    encoded(codec.read(upload, format, EVERY_PIXEL).image(), format, exif);
                case WEBP -> ofWebp(upload, exif);
                case HEIC ->
                    encoded(
                            codec.read(heif.toJpeg(upload, scratch.newFile()), Format.JPEG, EVERY_PIXEL)
                                    .image(),
                            Format.JPEG,
                            new Exif(Orientation.UPRIGHT, exif.takenAt()));
            };
        });
    }

    /** The same for a picture that a browser drew, which has no metadata to read and is always kept as a JPEG. */
    public Picture prepareJpeg(Path upload) {
        return inTurn(() -> {
            BufferedImage image =
                    codec.read(upload, Format.of(upload), EVERY_PIXEL).image();
            return encoded(image, Format.JPEG, new Exif(Orientation.UPRIGHT, null));
        });
    }

    /** For a picture that another program has prepared already. It stays the same file, unless browsers need another. */
    public Picture adopt(Path stored) {
        return inTurn(() -> {
            Format format = Format.of(stored);
            Exif exif = Exif.of(stored, ZoneOffset.UTC);
            if (format == Format.HEIC || exif.orientation() != Orientation.UPRIGHT) {
                return prepare(stored, ZoneOffset.UTC);
            }
            Codec.Decoded decoded = codec.read(stored, format, 2 * THUMBNAIL_SIDE);
            return new Picture(
                    stored,
                    thumbnailOf(decoded.image()),
                    format,
                    Files.size(stored),
                    decoded.fullWidth(),
                    decoded.fullHeight(),
                    exif.takenAt());
        });
    }

    /** A stored picture on white, no longer than this on either side. */
    public BufferedImage reduced(Path stored, int longestSide) {
        return inTurn(() -> Canvas.fitted(
                codec.read(stored, Format.of(stored), 2 * longestSide).image(), longestSide));
    }

    /** It stays a WebP unless its pixels have to change. */
    private Picture ofWebp(Path upload, Exif exif) throws IOException {
        Path bare = scratch.newFile();
        WebpChunks.copyWithoutMetadata(upload, bare);
        Codec.Decoded decoded = codec.read(bare, Format.WEBP, EVERY_PIXEL);
        if (!decoded.isReduced() && exif.orientation() == Orientation.UPRIGHT) {
            return withThumbnail(decoded.image(), bare, Format.WEBP, exif);
        }
        return encoded(decoded.image(), decoded.image().getColorModel().hasAlpha() ? Format.PNG : Format.JPEG, exif);
    }

    private Picture encoded(BufferedImage stored, Format format, Exif exif) throws IOException {
        BufferedImage upright = exif.orientation().applyTo(stored, scratch.newFile());
        Path file = scratch.newFile();
        Codec.write(upright, format, file);
        return withThumbnail(upright, file, format, exif);
    }

    private Picture withThumbnail(BufferedImage upright, Path file, Format format, Exif exif) throws IOException {
        return new Picture(
                file,
                thumbnailOf(upright),
                format,
                Files.size(file),
                upright.getWidth(),
                upright.getHeight(),
                exif.takenAt());
    }

    private Path thumbnailOf(BufferedImage upright) throws IOException {
        Path thumbnail = scratch.newFile();
        Codec.write(Canvas.fitted(upright, THUMBNAIL_SIDE), Format.JPEG, thumbnail);
        return thumbnail;
    }

    private <T> T inTurn(Work<T> work) {
        turn.lock();
        try {
            return work.run();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (OutOfMemoryError exhausted) {
            // The WebP and CMYK readers hold the whole picture, however little of it is asked for.
            throw Refusals.beyondMemory();
        } finally {
            turn.unlock();
        }
    }
}
