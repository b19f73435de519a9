package cornerstone.site.paperless;

import cornerstone.platform.config.SizeLimit;
import cornerstone.platform.files.Multipart;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Documents as they were given to Paperless-ngx. Its archive copy of a PDF may have lost the embedded files. */
@ApplicationScoped
public class PaperlessOriginals {

    private final Paperless paperless;

    PaperlessOriginals(Paperless paperless) {
        this.paperless = paperless;
    }

    public void copy(int id, Path target, SizeLimit limit) throws IOException {
        try (OutputStream copy = Files.newOutputStream(target);
                InputStream content = paperless.original(id).content()) {
            long size = 0;
            for (byte[] chunk = next(content); chunk.length > 0; chunk = next(content)) {
                size += chunk.length;
                if (size > limit.bytes()) {
                    throw Multipart.tooLarge(limit);
                }
                copy.write(chunk);
            }
        }
    }

    private static byte[] next(InputStream content) {
        try {
            return content.readNBytes(1 << 16);
        } catch (IOException failure) {
            throw PaperlessApi.explained(failure);
        }
    }
}
