package cornerstone.site.photo.picture;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifSubIFDDirectory;
import cornerstone.platform.wire.Scalars;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The two things that are kept of what a camera wrote into a picture. */
record Exif(Orientation orientation, @Nullable Instant takenAt) {

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu:MM:dd HH:mm:ss", Locale.ROOT);

    /** Unreadable metadata counts as none. {@code zone} is for a capture time that names no offset. */
    static Exif of(Path file, ZoneId zone) {
        try {
            Metadata metadata = ImageMetadataReader.readMetadata(file.toFile());
            Directory picture = metadata.getFirstDirectoryOfType(ExifIFD0Directory.class);
            return new Exif(
                    Orientation.ofTag(picture == null ? null : picture.getInteger(ExifDirectoryBase.TAG_ORIENTATION)),
                    metadata.getDirectoriesOfType(ExifSubIFDDirectory.class).stream()
                            .flatMap(shot -> timeOf(shot, zone).stream())
                            .findFirst()
                            .orElse(null));
        } catch (ImageProcessingException | IOException | RuntimeException unreadable) {
            return new Exif(Orientation.UPRIGHT, null);
        }
    }

    private static Optional<Instant> timeOf(Directory shot, ZoneId zone) {
        String time = Objects.requireNonNullElse(shot.getString(ExifDirectoryBase.TAG_DATETIME_ORIGINAL), "")
                .strip();
        String offset = Objects.requireNonNullElse(shot.getString(ExifDirectoryBase.TAG_TIME_ZONE_ORIGINAL), "")
                .strip();
        try {
            return Optional.of(LocalDateTime.parse(time, TIME))
                    .filter(local -> Scalars.isInRange(local.toLocalDate()))
                    .map(local -> local.atZone(offset.matches("[+-]\\d\\d:\\d\\d") ? ZoneOffset.of(offset) : zone)
                            .toInstant());
        } catch (DateTimeException unset) { // a camera without a clock writes zeros
            return Optional.empty();
        }
    }
}
