package cornerstone.upkeep.backup;

import cornerstone.account.audit.AuditAction;
import cornerstone.platform.config.BackupSettings;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.store.Sql;
import cornerstone.upkeep.archive.ArchiveFault;
import cornerstone.upkeep.archive.ArchiveWriter;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Optional;

@ApplicationScoped
class BackupStatusQuery {
    private final Configuration configuration;
    private final BackupSchedule schedule;
    private final BackupService backups;
    private final BackupSlot slot;
    private final Sql sql;

    BackupStatusQuery(
            Configuration configuration, BackupSchedule schedule, BackupService backups, BackupSlot slot, Sql sql) {
        this.backups = backups;
        this.configuration = configuration;
        this.schedule = schedule;
        this.slot = slot;
        this.sql = sql;
    }

    @Transactional
    BackupStatus current() {
        BackupSettings settings = configuration.backup();
        Optional<Instant> newest = schedule.newest();
        return new BackupStatus(
                settings.folder() != null,
                settings.passphrase() != null,
                ArchiveWriter.includesPhotos(configuration),
                settings.retention(),
                schedule.nextAt(),
                newest.orElse(null),
                // The audit log knows neither of the command's backups nor, after a restore, of the restored one.
                backups.lastFailure()
                        .or(this::auditedFailure)
                        .filter(failure -> newest.filter(failure.at()::isBefore).isEmpty())
                        .orElse(null),
                slot.progress());
    }

    private Optional<BackupStatus.BackupFailure> auditedFailure() {
        return sql.first(
                "select at, upper(detail) as fault from audit_log where action = ?1 and id = (select max(id) from audit_log where action in (?1, ?2))",
                row -> new BackupStatus.BackupFailure(row.instant("at"), row.choice("fault", ArchiveFault.class)),
                AuditAction.BACKUP_FAILED,
                AuditAction.BACKUP_CREATED);
    }
}
