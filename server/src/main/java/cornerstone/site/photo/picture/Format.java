package cornerstone.site.photo.picture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The kinds of picture that are taken. */
public enum Format {
    JPEG("image/jpeg", "jpg"),
    PNG("image/png", "png"),
    WEBP("image/webp", "webp"),
    HEIC("image/heic", "heic");

    private static final int SIGNATURE_BYTES = 12;

    private final String mediaType;
    private final String extension;

    Format(String mediaType, String extension) {
        this.mediaType = mediaType;
        this.extension = extension;
    }

    /** By the file's first bytes, since its name and its declared type are often wrong. */
    static Format of(Path file) throws IOException {
        String start;
        try (InputStream content = Files.newInputStream(file)) {
            start = new String(content.readNBytes(SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
        }
        if (start.startsWith("\u00FF\u00D8\u00FF")) {
            return JPEG;
        } else if (start.startsWith("\u0089PNG")) {
            return PNG;
        } else if (start.matches("(?s)RIFF....WEBP")) {
            return WEBP;
        } else if (start.matches("(?s)....ftyp(hei[cxms]|hev[cxms]|mif1|msf1)")) {
            return HEIC;
        }
        throw Refusals.notAPicture();
    }

    public static Format ofMediaType(String mediaType) {
        return Stream.of(values())
                .filter(format -> format.mediaType.equals(mediaType))
                .findFirst()
                .orElseThrow();
    }

    public String mediaType() {
        return mediaType;
    }

    public String extension() {
        return extension;
    }
}
