package cornerstone.site.paperless;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.files.Scratch;
import cornerstone.platform.paging.Where;
import jakarta.enterprise.context.RequestScoped;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Fetches linked documents for one request. Once Paperless-ngx has been silent, that request waits for it no more. */
@RequestScoped
public class LinkedDocuments {
    private final DocumentLinks links;
    private final Paperless paperless;
    private final Scratch scratch;
    private boolean isSilent;

    LinkedDocuments(DocumentLinks links, Paperless paperless, Scratch scratch) {
        this.links = links;
        this.paperless = paperless;
        this.scratch = scratch;
    }

    /** The documents of a record, in the order in which they were linked. */
    public List<Integer> idsOf(String recordId) {
        return links.list(Where.ANY.and("l.entity_id = ?", recordId)).stream()
                .map(DocumentLink::paperlessDocumentId)
                .toList();
    }

    /** A scratch file with the archived PDF, or else the original. Empty if it is not handed over. */
    public Optional<Path> fetch(int id) throws IOException {
        if (isSilent) {
            return Optional.empty();
        }
        Path file = scratch.newFile();
        try (InputStream content = paperless.file(id, "preview").content()) {
            Files.copy(content, file);
            return Optional.of(file);
        } catch (PaperlessException failure) {
            isSilent = failure.trouble().isSilence();
            return Optional.empty();
        } catch (ApiException | IOException failure) {
            isSilent = failure instanceof SocketTimeoutException;
            return Optional.empty();
        }
    }
}
