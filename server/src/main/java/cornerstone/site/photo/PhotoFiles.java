package cornerstone.site.photo;

import cornerstone.platform.disk.DataFolder;
import cornerstone.platform.disk.Disk;
import cornerstone.platform.files.FileStore;
import cornerstone.site.photo.picture.Format;
import cornerstone.site.photo.picture.Picture;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a photo's files lie: {@code original.jpg} (or {@code .png}, {@code .webp}) and {@code thumbnail.jpg} in a folder
 * named by its id. A marked-up pair lies below that, in a folder named by its version, so no file is ever overwritten.
 */
@ApplicationScoped
public class PhotoFiles {

    private static final String THUMBNAIL = "thumbnail.jpg";

    private final FileStore files;

    PhotoFiles(FileStore files) {
        this.files = files;
    }

    /** The marked-up picture, or else the original. */
    public Path shown(PhotoView photo) {
        return photo.markup() == null ? original(photo) : markedFolder(photo).resolve("marked.jpg");
    }

    public Path thumbnail(PhotoView photo) {
        return (photo.markup() == null ? folderOf(photo.id()) : markedFolder(photo)).resolve(THUMBNAIL);
    }

    Path original(PhotoView photo) {
        return folderOf(photo.id())
                .resolve("original." + Format.ofMediaType(photo.mimeType()).extension());
    }

    /** Stores the files, and takes them away again unless {@code row} is committed. */
    PhotoView storeOriginal(String id, Picture picture, Supplier<PhotoView> row) {
        return store(folderOf(id), "original." + picture.format().extension(), picture, row);
    }

    PhotoView storeMarked(String id, String version, Picture jpeg, Supplier<PhotoView> row) {
        return store(folderOf(id).resolve(version), "marked.jpg", jpeg, row);
    }

    /** Stores the files of a photo that moves in, ahead of its row. An original that stays as it is takes no more room. */
    public void adopt(String id, Picture original, String version, @Nullable Picture marked) {
        Path folder = folderOf(id);
        Path file = folder.resolve("original." + original.format().extension());
        if (original.file().startsWith(files.at(DataFolder.SCRATCH))) {
            Disk.copy(original.file(), file);
        } else {
            Disk.link(original.file(), file);
        }
        Disk.copy(original.thumbnail(), folder.resolve(THUMBNAIL));
        if (marked != null) {
            Disk.copy(marked.file(), folder.resolve(version).resolve("marked.jpg"));
            Disk.copy(marked.thumbnail(), folder.resolve(version).resolve(THUMBNAIL));
        }
    }

    /** For use inside the write that adds the copy's row. */
    void copy(PhotoView photo, String copyId) {
        Path from = folderOf(photo.id());
        Path to = folderOf(copyId);
        files.create(to, () -> {
            Stream.of(original(photo), from.resolve(THUMBNAIL), shown(photo), thumbnail(photo))
                    .distinct()
                    .filter(Files::exists)
                    .forEach(file -> Disk.copy(file, to.resolve(from.relativize(file))));
            return to;
        });
    }

    private PhotoView store(Path folder, String name, Picture picture, Supplier<PhotoView> row) {
        return files.create(folder, () -> {
            Disk.copy(picture.file(), folder.resolve(name));
            Disk.copy(picture.thumbnail(), folder.resolve(THUMBNAIL));
            return row.get();
        });
    }

    private Path markedFolder(PhotoView photo) {
        return folderOf(photo.id()).resolve(Objects.requireNonNull(photo.version()));
    }

    private Path folderOf(String id) {
        return files.at("photos/" + id);
    }
}
