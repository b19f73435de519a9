package cornerstone.site.export;

import cornerstone.platform.disk.Disk;
import cornerstone.platform.files.Downloads;
import cornerstone.platform.files.FileStore;
import cornerstone.platform.files.Scratch;
import cornerstone.platform.pdf.Pdf;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.UUID;

/** Lays a draft out, outside any transaction, and keeps the file. */
@Singleton
record Printer(Exports exports, FileStore files, Scratch scratch) {
    ExportView print(Draft draft) {
        String id = UUID.randomUUID().toString();
        return files.create(fileOf(id), () -> exports.add(draft, write(draft, id)));
    }

    Response download(ExportView export) {
        return Downloads.attachment(fileOf(export.id()), "application/pdf", export.fileName())
                .build();
    }

    private Exports.Written write(Draft draft, String id) {
        MessageDigest digest = sha256();
        try (Pdf pdf = new Pdf(draft.name(), draft.words(), Files.createDirectory(scratch.newFile()))) {
            draft.layout().writeTo(pdf);
            Disk.write(fileOf(id), out -> pdf.save(new DigestOutputStream(out, digest)));
            return new Exports.Written(
                    id, Files.size(fileOf(id)), HexFormat.of().formatHex(digest.digest()), pdf.pageCount());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Path fileOf(String id) {
        return files.at("exports/" + id + ".pdf");
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
