package cornerstone.site.export;

import cornerstone.platform.Words;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.files.Scratch;
import cornerstone.platform.pdf.Figure;
import cornerstone.platform.pdf.Pdf;
import cornerstone.site.photo.PhotoFiles;
import cornerstone.site.photo.PhotoView;
import cornerstone.site.photo.picture.Pictures;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/** Photos and signatures as figures. One that cannot be read is said to be so, and does not stop the document. */
@Singleton
record Illustrations(PhotoFiles photoFiles, Pictures pictures, Scratch scratch) {
    static final float PHOTO_HEIGHT = 215;

    private interface Source {
        Path file() throws IOException;
    }

    /** {@code beforeEach} runs when a photo's turn comes. */
    List<Figure> ofPhotos(List<PhotoView> photos, Words words, Runnable beforeEach) {
        return photos.stream()
                .map(photo -> new Figure(
                        () -> {
                            beforeEach.run();
                            return read(() -> photoFiles.shown(photo));
                        },
                        captionOf(photo, words)))
                .toList();
    }

    Figure ofDataUrl(String url, String caption) {
        return new Figure(
                () -> read(() -> Files.write(
                        scratch.newFile(), Base64.getMimeDecoder().decode(url.substring(url.indexOf(',') + 1)))),
                caption);
    }

    private static String captionOf(PhotoView photo, Words words) {
        String dated = photo.takenAt() == null
                ? words.of("photo.added", words.moment(photo.createdAt()))
                : words.of("photo.taken", words.moment(photo.takenAt()));
        return (photo.caption() == null ? "" : photo.caption() + "\n")
                + (photo.markup() == null ? dated : words.of("photo.marked", dated));
    }

    private Optional<BufferedImage> read(Source source) {
        try {
            return Optional.of(pictures.reduced(source.file(), Pdf.PICTURE_PIXELS));
        } catch (IOException | UncheckedIOException | IllegalArgumentException | ApiException unreadable) {
            Log.warnf("A picture was left out of a PDF: %s", unreadable.toString());
            return Optional.empty();
        }
    }
}
