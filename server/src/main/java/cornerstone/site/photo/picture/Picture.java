package cornerstone.site.photo.picture;

import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A picture that is ready to be stored. Its two files last until the request ends; the thumbnail is a JPEG. */
public record Picture(
        Path file,
        Path thumbnail,
        Format format,
        long size,
        int width,
        int height,
        @Nullable Instant takenAt) {}
