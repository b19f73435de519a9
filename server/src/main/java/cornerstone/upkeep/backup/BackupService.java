package cornerstone.upkeep.backup;

import cornerstone.account.audit.Audit;
import cornerstone.account.audit.AuditAction;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.config.SizeLimit;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.error.ErrorDetails;
import cornerstone.platform.files.FileStore;
import cornerstone.platform.files.Multipart;
import cornerstone.platform.files.Upload;
import cornerstone.platform.process.Restart;
import cornerstone.platform.wire.Scalars;
import cornerstone.upkeep.archive.ArchiveException;
import cornerstone.upkeep.archive.ArchiveFault;
import cornerstone.upkeep.archive.ArchiveName;
import cornerstone.upkeep.archive.ArchiveWriter;
import cornerstone.upkeep.archive.Meter;
import cornerstone.upkeep.archive.UnpackedArchive;
import cornerstone.upkeep.backup.BackupStatus.BackupStep;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class BackupService {
    private final Configuration configuration;
    private final BackupSlot slot;
    private final FileStore files;
    private final Audit audit;
    private final Restart restart;
    private final Clock clock;
    private volatile BackupStatus.@Nullable BackupFailure lastFailure;

    BackupService(
            Configuration configuration, BackupSlot slot, FileStore files, Audit audit, Restart restart, Clock clock) {
        this.configuration = configuration;
        this.slot = slot;
        this.files = files;
        this.audit = audit;
        this.restart = restart;
        this.clock = clock;
    }

    List<Backup> list() {
        try {
            return folder().list();
        } catch (ArchiveException failure) {
            throw refusal(ErrorCode.BACKUP_FAILED, failure);
        }
    }

    Backup create() {
        BackupFolder folder = folder();
        Meter writing = new Meter();
        Meter checking = new Meter();
        slot.take(() -> checking.share() > 0
                ? BackupSlot.at(BackupStep.CHECKING, checking)
                : BackupSlot.at(BackupStep.WRITING, writing));
        try {
            Backup made = files.keepingDiscarded(() -> folder.create(clock.instant(), writing, checking));
            folder.pruneAfter(made);
            lastFailure = null;
            note(AuditAction.BACKUP_CREATED, made.filename());
            return made;
        } catch (ArchiveException failure) {
            lastFailure = new BackupStatus.BackupFailure(clock.instant(), failure.fault());
            note(AuditAction.BACKUP_FAILED, Scalars.nameOf(failure.fault()));
            throw refusal(ErrorCode.BACKUP_FAILED, failure);
        } finally {
            slot.free();
        }
    }

    /** Since this start. On a full disk the audit log cannot take it. */
    Optional<BackupStatus.BackupFailure> lastFailure() {
        return Optional.ofNullable(lastFailure);
    }

    void streamTo(OutputStream out) {
        note(AuditAction.BACKUP_DOWNLOADED, null);
        files.keepingDiscarded(() -> {
            try {
                new ArchiveWriter(configuration, new Meter()).writeTo(out);
                return out;
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    Backup receive(Multipart<?> body) throws IOException {
        BackupFolder folder = folder();
        // Half, since the database in it is unpacked beside it.
        int room = (int)
                Math.min(Integer.MAX_VALUE, configuration.dataFolder().toFile().getUsableSpace() / (2 << 20));
        Upload<?> upload = body.read(new SizeLimit(room, "half the free space in the data folder"));
        Meter checking = new Meter();
        slot.take(() -> BackupSlot.at(BackupStep.CHECKING, checking));
        try {
            boolean encrypted = UnpackedArchive.isEncrypted(upload.file());
            Backup added = folder.add(out -> Files.copy(upload.file(), out), file -> {
                Instant lastChange = UnpackedArchive.check(file, upload.name(), configuration, checking);
                return new ArchiveName(dateOf(upload.name(), lastChange), encrypted);
            });
            note(AuditAction.BACKUP_UPLOADED, added.filename());
            return added;
        } catch (ArchiveException failure) {
            boolean ourFault = failure.fault() == ArchiveFault.NO_ROOM || failure.fault() == ArchiveFault.STORAGE;
            throw refusal(ourFault ? ErrorCode.BACKUP_FAILED : ErrorCode.VALIDATION_ERROR, failure);
        } finally {
            slot.free();
        }
    }

    Path download(String filename) {
        Path file = existing(filename);
        note(AuditAction.BACKUP_DOWNLOADED, filename);
        return file;
    }

    void delete(String filename) throws IOException {
        Files.delete(existing(filename));
        note(AuditAction.BACKUP_DELETED, filename);
    }

    /** After a success the slot stays taken, until the server has started again. */
    void restore(String filename, String actorId) {
        Path archive = existing(filename);
        Meter unpacking = new Meter();
        slot.take(() -> BackupSlot.at(restart.isComing() ? BackupStep.RESTARTING : BackupStep.UNPACKING, unpacking));
        try {
            new Restore(configuration).prepare(archive, actorId, clock.instant(), unpacking);
            restart.soon();
        } catch (ArchiveException failure) {
            throw refusal(ErrorCode.RESTORE_FAILED, failure);
        } finally {
            if (!restart.isComing()) {
                slot.free();
            }
        }
    }

    /** An old archive must not pass for last night's backup, and one from a wrong clock not for every later one. */
    private Instant dateOf(String uploadName, Instant lastChange) {
        Instant claimed = ArchiveName.parse(uploadName).map(ArchiveName::madeAt).orElse(lastChange);
        return Collections.min(List.of(claimed, clock.instant()));
    }

    private Path existing(String filename) {
        return folder().find(filename)
                .orElseThrow(() -> new ApiException(ErrorCode.BACKUP_NOT_FOUND, "There is no such backup"));
    }

    private BackupFolder folder() {
        Path folder = configuration.backup().folder();
        if (folder == null) {
            throw new ApiException(
                    ErrorCode.BACKUP_NOT_CONFIGURED,
                    "Set BACKUP_DIR to keep backups. GET /api/archive downloads one regardless.");
        }
        return new BackupFolder(folder, configuration);
    }

    /** Backups matter most when the database can no longer be written. */
    private void note(AuditAction action, @Nullable String detail) {
        try {
            audit.record(action, null, detail);
        } catch (RuntimeException failure) {
            Log.errorf(failure, "%s could not be noted in the audit log", action);
        }
    }

    private static ApiException refusal(ErrorCode code, ArchiveException failure) {
        return new ApiException(
                code,
                String.valueOf(failure.getMessage()),
                ErrorDetails.ofCode(failure.fault().name()));
    }
}
