package cornerstone.upkeep.archive;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.config.Secret;
import cornerstone.platform.disk.DataFolder;
import cornerstone.platform.disk.Disk;
import cornerstone.platform.store.DatabaseFiles;
import io.quarkus.logging.Log;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/**
 * Streams the data folder into an archive. The database is copied first: files are stored before their rows, so every
 * file that the copy names is there afterwards.
 */
public final class ArchiveWriter {
    /** An archive has these names, whatever DATABASE_URL and PHOTO_STORAGE_PATH call them. */
    static final String DATABASE = "cornerstone.db";

    static final String PHOTOS = "photos";

    private final Configuration configuration;
    private final Meter meter;

    public ArchiveWriter(Configuration configuration, Meter meter) {
        this.configuration = configuration;
        this.meter = meter;
    }

    public static boolean includesPhotos(Configuration configuration) {
        return configuration.photoFolder().startsWith(configuration.dataFolder());
    }

    /** After a failure the archive is left without its end, so that nobody takes it for whole. */
    public void writeTo(OutputStream out) throws IOException {
        Path work = Files.createDirectories(DataFolder.newScratchIn(configuration.dataFolder()));
        try {
            DatabaseFiles.snapshot(configuration.database(), work.resolve(DATABASE));
            Map<String, Path> files = filesBeside(work.resolve(DATABASE));
            meter.begin(files.values().stream()
                    .mapToLong(file -> file.toFile().length())
                    .sum());
            Secret passphrase = configuration.backup().passphrase();
            if (passphrase == null) {
                pack(files, out);
            } else {
                OpenPgp.encrypt(plain -> pack(files, plain), passphrase, out);
            }
        } catch (SQLException failure) {
            throw ArchiveException.ofStorage(failure);
        } finally {
            Disk.remove(work);
        }
    }

    private Map<String, Path> filesBeside(Path snapshot) throws IOException {
        Map<String, Path> files = new LinkedHashMap<>(Map.of(DATABASE, snapshot));
        for (Path entry : DataFolder.contentsOf(configuration.dataFolder())) {
            // Opening and closing the live files would also drop SQLite's locks on them.
            if (!DatabaseFiles.partsOf(configuration.database()).contains(entry)) {
                collect(entry, entry.getFileName().toString(), files);
            }
        }
        return files;
    }

    private void collect(Path entry, String usualName, Map<String, Path> files) throws IOException {
        String name = entry.equals(configuration.photoFolder()) ? PHOTOS : usualName;
        if (Files.isDirectory(entry)) {
            for (Path child : Disk.list(entry)) {
                collect(child, name + "/" + child.getFileName(), files);
            }
        } else if (Files.isRegularFile(entry) && !name.endsWith(Disk.PARTIAL)) {
            files.putIfAbsent(name, entry);
        }
    }

    private void pack(Map<String, Path> files, OutputStream out) throws IOException {
        GzipParameters fast = new GzipParameters();
        fast.setCompressionLevel(Deflater.BEST_SPEED); // most bytes are photos, which do not shrink
        fast.setBufferSize(1 << 16);
        GzipCompressorOutputStream gzip = new GzipCompressorOutputStream(out, fast);
        TarArchiveOutputStream tar = new TarArchiveOutputStream(gzip, "UTF-8");
        tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
        tar.setBigNumberMode(TarArchiveOutputStream.BIGNUMBER_POSIX);
        String top = Objects.toString(configuration.dataFolder().getFileName(), "data") + "/";
        tar.putArchiveEntry(new TarArchiveEntry(top));
        tar.closeArchiveEntry();
        for (Map.Entry<String, Path> file : files.entrySet()) {
            add(top + file.getKey(), file.getValue(), tar);
        }
        tar.finish();
        gzip.finish();
    }

    private void add(String name, Path file, TarArchiveOutputStream tar) throws IOException {
        try (FileChannel content = FileChannel.open(file)) {
            TarArchiveEntry entry = new TarArchiveEntry(name);
            entry.setSize(content.size());
            entry.setModTime(file.toFile().lastModified() / 1000 * 1000);
            tar.putArchiveEntry(entry);
            meter.counting(Channels.newInputStream(content)).transferTo(tar);
            tar.closeArchiveEntry();
        } catch (NoSuchFileException gone) {
            Log.debugf("%s was removed during the backup", file);
        }
    }
}
