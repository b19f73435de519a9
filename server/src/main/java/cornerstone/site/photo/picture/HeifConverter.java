package cornerstone.site.photo.picture;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs libheif's converter, since Java cannot read HEIC. */
record HeifConverter(String command) {

    private static final int PATIENCE_SECONDS = 120;

    /** Answers a JPEG in the given new folder. It is upright, whatever its EXIF says. */
    Path toJpeg(Path heic, Path folder) throws IOException {
        Path log = Files.createDirectory(folder).resolve("log");
        ProcessBuilder run = new ProcessBuilder(
                        command,
                        "-q",
                        "95",
                        heic.toString(),
                        folder.resolve("picture.jpg").toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        if (!succeeds(run)) {
            // Some systems install the converter without a decoder.
            boolean lacksDecoder = Files.readString(log, StandardCharsets.ISO_8859_1)
                    .matches("(?is).*(no decoding plugin|unsupported codec).*");
            throw lacksDecoder ? Refusals.heicUnsupported() : Refusals.damaged();
        }
        // A file with several pictures gives numbered ones.
        return Stream.of("picture.jpg", "picture-1.jpg")
                .map(folder::resolve)
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(Refusals::damaged);
    }

    private static boolean succeeds(ProcessBuilder run) {
        Process process;
        try {
            process = run.start();
        } catch (IOException notInstalled) {
            throw Refusals.heicUnsupported();
        }
        try {
            return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopping);
        } finally {
            process.destroyForcibly();
        }
    }
}
