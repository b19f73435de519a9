package cornerstone.upkeep.backup;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.disk.Disk;
import cornerstone.upkeep.archive.ArchiveException;
import cornerstone.upkeep.archive.ArchiveName;
import cornerstone.upkeep.archive.ArchiveWriter;
import cornerstone.upkeep.archive.Meter;
import cornerstone.upkeep.archive.UnpackedArchive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The archives in BACKUP_DIR. One gets its name only after it has been read back, so each that is listed was whole. */
final class BackupFolder {
    private final Path folder;
    private final Configuration configuration;

    BackupFolder(Path folder, Configuration configuration) {
        this.folder = folder;
        this.configuration = configuration;
    }

    /** Newest first. */
    List<Backup> list() {
        try {
            return Disk.list(folder).stream()
                    .flatMap(file -> describe(file).stream())
                    .sorted(Comparator.comparing(Backup::createdAt).reversed())
                    .toList();
        } catch (IOException failure) {
            throw ArchiveException.ofStorage(failure);
        }
    }

    Optional<Path> find(String filename) {
        return ArchiveName.parse(filename)
                .map(name -> folder.resolve(name.text()))
                .filter(Files::isRegularFile);
    }

    /** The check runs on the written archive. It answers the name that it should have, or throws if it must not count. */
    Backup add(Disk.Content content, Function<Path, ArchiveName> check) {
        Path unchecked = folder.resolve(UUID.randomUUID() + Disk.PARTIAL);
        try {
            removeLeftovers();
            Disk.write(unchecked, content);
            Path file = folder.resolve(firstFreeFrom(check.apply(unchecked)).text());
            Disk.rename(unchecked, file);
            return describe(file).orElseThrow();
        } catch (IOException | UncheckedIOException failure) {
            throw ArchiveException.ofStorage(failure);
        } finally {
            Disk.remove(unchecked);
        }
    }

    Backup create(Instant now, Meter writing, Meter checking) {
        ArchiveName name = new ArchiveName(now, configuration.backup().passphrase() != null);
        return add(new ArchiveWriter(configuration, writing)::writeTo, file -> {
            UnpackedArchive.check(file, name.text(), configuration, checking);
            return name;
        });
    }

    /** The new one stays even if others claim a later date. */
    void pruneAfter(Backup made) {
        Integer retention = configuration.backup().retention();
        if (retention != null) {
            list().stream()
                    .filter(backup -> !backup.filename().equals(made.filename()))
                    .skip(retention - 1L)
                    .forEach(old -> Disk.remove(folder.resolve(old.filename())));
        }
    }

    private ArchiveName firstFreeFrom(ArchiveName wanted) {
        Set<Instant> taken = list().stream().map(Backup::createdAt).collect(Collectors.toSet());
        Instant moment = wanted.madeAt();
        while (taken.contains(moment)) {
            moment = moment.plusSeconds(1);
        }
        return new ArchiveName(moment, wanted.encrypted());
    }

    /** What a killed backup left. Other programs' unfinished files have other names. */
    private void removeLeftovers() throws IOException {
        Disk.list(folder).stream()
                .filter(file ->
                        file.getFileName().toString().matches("(cornerstone-backup-.*|[0-9a-f-]{36})\\" + Disk.PARTIAL))
                .forEach(Disk::remove);
    }

    private static Optional<Backup> describe(Path file) {
        return ArchiveName.parse(file.getFileName().toString())
                .filter(name -> Files.isRegularFile(file))
                .map(name ->
                        new Backup(name.text(), name.madeAt(), file.toFile().length()));
    }
}
