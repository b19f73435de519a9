package cornerstone.platform.files;

import cornerstone.platform.disk.DataFolder;
import cornerstone.platform.disk.Disk;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Room for the files of one request, which is cleared when the request ends, however it ends. */
@RequestScoped
public class Scratch {

    private final FileStore files;
    private @Nullable Path folder;

    Scratch(FileStore files) {
        this.files = files;
    }

    /** An unused name. The file is not created. */
    public Path newFile() throws IOException {
        if (folder == null) {
            folder = Files.createDirectories(files.at(DataFolder.SCRATCH + "/" + UUID.randomUUID()));
        }
        return folder.resolve(UUID.randomUUID().toString());
    }

    @PreDestroy
    void clear() {
        if (folder != null) {
            Disk.remove(folder);
        }
    }
}
