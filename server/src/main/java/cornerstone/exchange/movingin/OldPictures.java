package cornerstone.exchange.movingin;

import cornerstone.platform.disk.Disk;
import cornerstone.platform.error.ApiException;
import cornerstone.site.photo.PhotoFiles;
import cornerstone.site.photo.picture.Picture;
import cornerstone.site.photo.picture.Pictures;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Puts the old photos' files where ours belong. That is slow, so it comes before the transaction, and it can be repeated. */
@ApplicationScoped
class OldPictures {
    record Placed(Picture original, boolean isMarkedUp) {}

    /** Of a marked-up copy that moved in. */
    static final String VERSION = "moved-in";

    private static final int TELL_EVERY = 100;

    private final Pictures pictures;
    private final PhotoFiles files;

    OldPictures(Pictures pictures, PhotoFiles files) {
        this.pictures = pictures;
        this.files = files;
    }

    /** By id, without those whose file is missing or is no picture. */
    Map<String, Placed> place(List<OldRow> photos, Path oldFolder) throws IOException {
        Map<String, Placed> placed = new HashMap<>();
        int done = 0;
        for (OldRow photo : photos) {
            if (photo.id().matches("[\\w-]+")) { // it becomes a folder's name
                place(photo, oldFolder.resolve(photo.id())).ifPresent(each -> placed.put(photo.id(), each));
            }
            if (++done % TELL_EVERY == 0) {
                Log.infof("%d of %d photos have moved in", done, photos.size());
            }
        }
        return placed;
    }

    /** In a request of its own, which clears its scratch files. */
    @ActivateRequestContext
    Optional<Placed> place(OldRow photo, Path folder) throws IOException {
        Optional<Picture> original = read(fileIn(folder, "original"), pictures::adopt);
        if (original.isEmpty()) {
            return Optional.empty();
        }
        Optional<Picture> marked =
                photo.has("annotated_at") ? read(fileIn(folder, "annotated"), pictures::prepareJpeg) : Optional.empty();
        files.adopt(photo.id(), original.get(), VERSION, marked.orElse(null));
        return Optional.of(new Placed(original.get(), marked.isPresent()));
    }

    /** With any extension. Of two it is the last by name, as annotated.webp replaced annotated.png. */
    static Optional<Path> fileIn(Path folder, String stem) throws IOException {
        List<Path> entries = Files.isDirectory(folder) && Files.isReadable(folder) ? Disk.list(folder) : List.of();
        return entries.stream()
                .filter(file -> file.getFileName().toString().startsWith(stem + "."))
                .max(Comparator.naturalOrder());
    }

    private static Optional<Picture> read(Optional<Path> file, Function<Path, Picture> reader) {
        try {
            return file.map(reader);
        } catch (ApiException noPicture) {
            return Optional.empty();
        }
    }
}
