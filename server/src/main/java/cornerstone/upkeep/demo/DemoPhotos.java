package cornerstone.upkeep.demo;

import cornerstone.platform.Resources;
import cornerstone.platform.files.Scratch;
import cornerstone.project.settings.SettingsService;
import cornerstone.site.photo.PhotoFields;
import cornerstone.site.photo.PhotoUploads;
import cornerstone.site.photo.picture.Format;
import cornerstone.site.photo.picture.Picture;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;

/** The drawings come with their thumbnails, so that the demo starts without decoding a picture. */
@Singleton
record DemoPhotos(PhotoUploads uploads, Scratch scratch, SettingsService settings) {

    record Drawn(String drawing, LocalDate day, PhotoFields photo) {}

    private static final int WIDTH = 1200;
    private static final int HEIGHT = 900;

    void enter(DemoFiles files) {
        files.records("photos", Drawn.class, this::add);
    }

    private String add(Drawn drawn) {
        String name = drawn.drawing() + ".png";
        Instant noon =
                drawn.day().atTime(12, 0).atZone(settings.current().zone()).toInstant();
        try {
            Path file = unpacked(name);
            Picture picture = new Picture(
                    file, unpacked(drawn.drawing() + "-small.jpg"), Format.PNG, Files.size(file), WIDTH, HEIGHT, noon);
            return uploads.add(drawn.photo(), name, picture).id();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Path unpacked(String name) throws IOException {
        Path file = scratch.newFile();
        try (InputStream content = Resources.open("demo/photos/" + name)) {
            Files.copy(content, file);
        }
        return file;
    }
}
