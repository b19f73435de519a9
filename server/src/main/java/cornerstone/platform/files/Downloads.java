package cornerstone.platform.files;

import cornerstone.platform.error.ApiException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.nio.file.Files;
import java.nio.file.Path;

/** Answers with a stored file, or 404 if it is missing from the disk. */
public final class Downloads {

    private Downloads() {}

    /** To be shown in the page: only for a type that was found from the content, and that cannot run script. */
    public static Response.ResponseBuilder inline(Path file, String mediaType, String name) {
        return send(file, mediaType, "inline", name);
    }

    public static Response.ResponseBuilder attachment(Path file, String mediaType, String name) {
        return send(file, mediaType, "attachment", name);
    }

    /** For a file that is made for this one answer. */
    public static Response.ResponseBuilder attachment(byte[] content, String mediaType, String name) {
        return Response.ok(content, mediaType)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; " + FileNames.asParameters(name));
    }

    private static Response.ResponseBuilder send(Path file, String mediaType, String disposition, String name) {
        if (!Files.isRegularFile(file)) {
            throw ApiException.notFound("file");
        }
        return Response.ok(file, mediaType)
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition + "; " + FileNames.asParameters(name));
    }
}
