package cornerstone.site.attachment;

import cornerstone.platform.disk.Disk;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.files.Downloads;
import cornerstone.platform.files.FileStore;
import cornerstone.platform.files.Upload;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/** The attachments on disk, each under its id. */
@ApplicationScoped
public class AttachmentFiles {
    private final Attachments attachments;
    private final FileStore files;

    AttachmentFiles(Attachments attachments, FileStore files) {
        this.attachments = attachments;
        this.files = files;
    }

    /** Copies the file before the write lock is taken, since that may take seconds. */
    public Attachment add(Upload<AttachmentOwner> upload) throws IOException {
        if (upload.size() == 0) {
            throw ApiException.invalid("/file", "file_empty", "The file is empty");
        }
        FileKind kind = FileKind.of(upload.file());
        String id = UUID.randomUUID().toString();
        return files.create(placeOf(id), () -> {
            Disk.copy(upload.file(), placeOf(id));
            return attachments.create(id, upload, kind);
        });
    }

    Response send(String id, boolean asDownload) {
        Attachment file = attachments.get(id);
        return asDownload || file.mimeType().equals(FileKind.OTHER.mediaType())
                ? Downloads.attachment(placeOf(id), file.mimeType(), file.name())
                        .build()
                : Downloads.inline(placeOf(id), file.mimeType(), file.name()).build();
    }

    /** Oldest first. */
    public List<Attachment> of(AttachmentOwner owner) {
        return attachments.of(owner);
    }

    public Path placeOf(String id) {
        return files.at("attachments/" + id);
    }
}
