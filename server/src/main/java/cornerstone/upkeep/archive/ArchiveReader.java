package cornerstone.upkeep.archive;

import cornerstone.platform.config.Secret;
import cornerstone.platform.disk.Disk;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.bouncycastle.openpgp.PGPException;
import org.jspecify.annotations.Nullable;

/** Reads an archive to its last byte, which is what proves it whole. It writes only below the folder it is given. */
final class ArchiveReader {
    /** What must stay free, so that unpacking cannot starve the running server. */
    private static final long RESERVE = 16L << 20;

    private final Path target;
    private final Predicate<String> isWanted;
    private Instant lastChange = Instant.EPOCH;

    ArchiveReader(Path target, Predicate<String> isWanted) {
        this.target = target;
        this.isWanted = isWanted;
    }

    void read(InputStream file, @Nullable Secret passphrase) {
        try {
            InputStream in = new BufferedInputStream(file, 1 << 16);
            if (OpenPgp.beginsWith(peek(in, 1)[0] & 0xff)) {
                OpenPgp.Opened message = OpenPgp.open(in, passphrase);
                unzip(new BufferedInputStream(message.content()));
                message.verify();
            } else {
                unzip(in);
            }
        } catch (IOException | PGPException | IllegalArgumentException | IllegalStateException unreadable) {
            throw new ArchiveException(ArchiveFault.DAMAGED, unreadable);
        }
    }

    /** Of the newest file that was read. */
    Instant lastChange() {
        return lastChange;
    }

    private void unzip(InputStream in) throws IOException {
        if (!GzipCompressorInputStream.matches(peek(in, 2), 2)) {
            throw new ArchiveException(ArchiveFault.FOREIGN);
        }
        InputStream plain = new BufferedInputStream(new GZIPInputStream(in, 1 << 16));
        if (!TarArchiveInputStream.matches(peek(plain, 512), 512)) {
            throw new ArchiveException(ArchiveFault.FOREIGN);
        }
        TarArchiveInputStream tar = new TarArchiveInputStream(plain, "UTF-8");
        for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
            Path place = placeOf(entry);
            Instant changed = entry.getLastModifiedTime().toInstant();
            if (!entry.isDirectory() && changed.isAfter(lastChange)) {
                lastChange = changed;
            }
            if (!entry.isDirectory() && isWanted.test(entry.getName())) {
                store(tar, entry.getRealSize(), place);
            }
        }
        plain.transferTo(OutputStream.nullOutputStream()); // gzip's checksum stands at the very end
        in.transferTo(OutputStream.nullOutputStream());
    }

    private Path placeOf(TarArchiveEntry entry) {
        String name = entry.getName();
        if (entry.isLink()
                || entry.isSymbolicLink()
                || entry.isCharacterDevice()
                || entry.isBlockDevice()
                || entry.isFIFO()
                || name.startsWith("/")
                || List.of(name.split("[/\\\\]", -1)).contains("..")) {
            throw new ArchiveException(ArchiveFault.UNSAFE_PATH);
        }
        return target.resolve(name).normalize();
    }

    private void store(InputStream content, long size, Path place) throws IOException {
        if (target.toFile().getUsableSpace() - RESERVE < size) {
            throw new ArchiveException(ArchiveFault.NO_ROOM);
        }
        try {
            Disk.write(place, out -> {
                for (byte[] chunk = next(content); chunk.length > 0; chunk = next(content)) {
                    out.write(chunk);
                }
            });
        } catch (UncheckedIOException failure) {
            throw ArchiveException.ofStorage(failure);
        }
    }

    /** Keeps a failure to read apart from one to write. */
    private static byte[] next(InputStream content) {
        try {
            return content.readNBytes(1 << 16);
        } catch (IOException unreadable) {
            throw new ArchiveException(ArchiveFault.DAMAGED, unreadable);
        }
    }

    private static byte[] peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] bytes = Arrays.copyOf(in.readNBytes(count), count);
        in.reset();
        return bytes;
    }
}
