package cornerstone.site.attachment;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a file is by its first bytes. Its name and the type that its sender claims are not believed. */
enum FileKind {
    PDF("application/pdf", "(\u00EF\u00BB\u00BF)?\\s*%PDF-"),
    JPEG("image/jpeg", "\\xFF\\xD8\\xFF"),
    PNG("image/png", "\\x89PNG\\r\\n\\x1A\\n"),
    GIF("image/gif", "GIF8[79]a"),
    WEBP("image/webp", "RIFF.{4}WEBP"),
    /** Anything else is only ever downloaded: a page or an SVG could run script under our address. */
    OTHER("application/octet-stream", "");

    private static final int HEAD_BYTES = 32;

    private final String mediaType;
    private final Pattern start;

    FileKind(String mediaType, String start) {
        this.mediaType = mediaType;
        this.start = Pattern.compile(start, Pattern.DOTALL);
    }

    static FileKind of(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            String head = new String(content.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
            return Stream.of(values())
                    .filter(kind -> kind.start.matcher(head).lookingAt())
                    .findFirst()
                    .orElseThrow();
        }
    }

    String mediaType() {
        return mediaType;
    }
}
