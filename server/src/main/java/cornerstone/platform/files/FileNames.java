package cornerstone.platform.files;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** What users call their files, on the way in and out. */
final class FileNames {

    private static final int LONGEST = 255;

    private FileNames() {}

    /** Without folders, and without the controls and direction marks that could disguise its ending. */
    static String cleaned(String sent) {
        // Browsers write a quotation mark as %22.
        String name = sent.replace("%22", "\"").replaceAll("[\\p{Cc}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069]", "");
        name = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
                .strip();
        int excess = name.codePointCount(0, name.length()) - LONGEST;
        return name.isEmpty() ? "file" : name.substring(name.offsetByCodePoints(0, Math.max(0, excess)));
    }

    /** The parameters of a Content-Disposition: a plain name for old clients, and the exact one (RFC 6266). */
    static String asParameters(String name) {
        return "filename=\"%s\"; filename*=UTF-8''%s"
                .formatted(
                        name.replaceAll("[^A-Za-z0-9 ._()-]", "_"),
                        URLEncoder.encode(name, StandardCharsets.UTF_8)
                                .replace("+", "%20")
                                .replace("*", "%2A"));
    }
}
