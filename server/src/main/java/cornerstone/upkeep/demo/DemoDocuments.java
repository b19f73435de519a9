package cornerstone.upkeep.demo;

import cornerstone.platform.Resources;
import cornerstone.platform.disk.Disk;
import cornerstone.platform.files.FileStore;
import cornerstone.platform.files.Upload;
import cornerstone.platform.store.RecordType;
import cornerstone.site.attachment.AttachmentFiles;
import cornerstone.site.attachment.AttachmentOwner;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

@Singleton
record DemoDocuments(AttachmentFiles attachments, FileStore store) {
    /**
     * An attachment in the YAML file.
     *
     * @param file one in {@code demo/documents}
     */
    public record Document(RecordType entityType, String entityId, String name, String file) {}

    void enter(DemoFiles files) {
        files.records("documents", Document.class, this::attach);
    }

    private String attach(Document document) {
        String resource = "demo/documents/" + document.file();
        Path copy = store.at("scratch/" + document.file());
        try (InputStream content = Resources.open(resource)) {
            Disk.write(copy, content::transferTo);
            var owner = new AttachmentOwner(document.entityType(), document.entityId());
            return attachments
                    .add(new Upload<>(owner, copy, document.name(), Files.size(copy)))
                    .id();
        } catch (IOException failure) {
            throw new UncheckedIOException(resource, failure);
        } finally {
            Disk.remove(copy);
        }
    }
}
