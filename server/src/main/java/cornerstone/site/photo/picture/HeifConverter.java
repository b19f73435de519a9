package cornerstone.site.photo.picture;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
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
        boolean succeeded = succeeds(run);
        // A file with several pictures gives numbered ones.
        Optional<Path> picture = Stream.of("picture.jpg", "picture-1.jpg")
                .map(folder::resolve)
                .filter(Files::exists)
                .findFirst();
        requireRoomAfter(picture.orElse(log));
        if (!succeeded) {
            // Some systems install the converter without a decoder.
            boolean lacksDecoder = Files.readString(log, StandardCharsets.ISO_8859_1)
                    .matches("(?is).*(no decoding plugin|unsupported codec).*");
            throw lacksDecoder ? Refusals.heicUnsupported() : Refusals.damaged();
        }
        return picture.orElseThrow(Refusals::damaged);
    }

    /**
     * On a full disk the converter reports success and leaves half a picture, which would be taken for a damaged
     * upload. Writing on brings the disk's own fault to light, and readers ignore what follows a JPEG's end.
     */
    private static void requireRoomAfter(Path written) throws IOException {
        Files.write(written, new byte[1 << 16], StandardOpenOption.APPEND);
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
