package cornerstone.upkeep.archive;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.config.Secret;
import cornerstone.platform.disk.DataFolder;
import cornerstone.platform.disk.Disk;
import cornerstone.platform.store.DatabaseFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An archive that has passed every check, as a folder with one database under the name {@link #DATABASE}.
 *
 * @param ours false for a backup of the TypeScript Cornerstone
 * @param lastChange of its newest file, which in a backup is the copy of the database
 */
public record UnpackedArchive(Path folder, boolean ours, Instant lastChange) {
    public static final String DATABASE = ArchiveWriter.DATABASE;
    public static final String PHOTOS = ArchiveWriter.PHOTOS;

    private static final String MANIFEST = "cornerstone-backup-manifest.json";
    private static final Pattern SNAPSHOT = Pattern.compile("cornerstone-backup-.*\\.db");

    public static UnpackedArchive of(Path archive, String name, Path work, @Nullable Secret passphrase, Meter meter) {
        return unpack(archive, name, work, entry -> true, passphrase, meter);
    }

    /**
     * Does all that a restore would do before it changes anything, but keeps no more than the database on the way.
     * Answers the {@link #lastChange}.
     */
    @CanIgnoreReturnValue
    public static Instant check(Path archive, String name, Configuration configuration, Meter meter) {
        Path work = DataFolder.newScratchIn(configuration.dataFolder());
        try {
            return unpack(
                            archive,
                            name,
                            work,
                            entry -> entry.matches("(?s).*\\.db(-wal)?") || entry.endsWith(MANIFEST),
                            configuration.backup().passphrase(),
                            meter)
                    .lastChange();
        } finally {
            Disk.remove(work);
        }
    }

    public static boolean isEncrypted(Path archive) throws IOException {
        try (InputStream in = Files.newInputStream(archive)) {
            return OpenPgp.beginsWith(in.read());
        }
    }

    public Path database() {
        return folder.resolve(DATABASE);
    }

    private static UnpackedArchive unpack(
            Path archive,
            String name,
            Path work,
            Predicate<String> isWanted,
            @Nullable Secret passphrase,
            Meter meter) {
        try (InputStream in = Files.newInputStream(archive)) {
            meter.begin(Files.size(archive));
            ArchiveReader reader = new ArchiveReader(Files.createDirectories(work), isWanted);
            reader.read(meter.counting(in), passphrase);
            Path top = topOf(work);
            Path database = databaseIn(top, name);
            boolean ours = DatabaseCheck.isOurs(database);
            keepOnly(database, top);
            return new UnpackedArchive(top, ours, reader.lastChange());
        } catch (IOException failure) {
            throw ArchiveException.ofStorage(failure);
        }
    }

    /** An archive that someone packed again may lack the top folder, or have their system's litter beside it. */
    private static Path topOf(Path work) throws IOException {
        for (Path place : Stream.concat(
                        Stream.of(work), Disk.list(work).stream().filter(Files::isDirectory))
                .toList()) {
            if (Files.exists(place.resolve(DATABASE)) || !snapshotsIn(place).isEmpty()) {
                return place;
            }
        }
        throw new ArchiveException(ArchiveFault.FOREIGN);
    }

    /** The TypeScript Cornerstone packs a consistent snapshot beside its live files, and sometimes older snapshots too. */
    private static Path databaseIn(Path top, String archiveName) throws IOException {
        List<Path> snapshots = snapshotsIn(top);
        return Stream.of(namedInManifest(top), ArchiveName.parse(archiveName).map(name -> name.stem() + ".db"))
                .flatMap(Optional::stream)
                .flatMap(name -> snapshots.stream()
                        .filter(file -> file.getFileName().toString().equals(name)))
                .findFirst()
                .orElseGet(() -> snapshots.size() == 1 || !Files.exists(top.resolve(DATABASE))
                        ? snapshots.get(snapshots.size() - 1)
                        : top.resolve(DATABASE));
    }

    private static Optional<String> namedInManifest(Path top) {
        try {
            return Optional.ofNullable(new ObjectMapper()
                    .readTree(top.resolve(MANIFEST).toFile())
                    .path("database")
                    .textValue());
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    private static List<Path> snapshotsIn(Path folder) throws IOException {
        return Disk.list(folder).stream()
                .filter(file -> SNAPSHOT.matcher(file.getFileName().toString()).matches())
                .toList();
    }

    /** The check has folded the log into the database, so everything else of that kind is stale. */
    private static void keepOnly(Path database, Path top) throws IOException {
        Stream.of(DatabaseFiles.partsOf(top.resolve(DATABASE)), snapshotsIn(top), List.of(top.resolve(MANIFEST)))
                .flatMap(List::stream)
                .filter(file -> !file.equals(database))
                .forEach(Disk::remove);
        Disk.rename(database, top.resolve(DATABASE));
    }
}
