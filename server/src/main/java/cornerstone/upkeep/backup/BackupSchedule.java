package cornerstone.upkeep.backup;

import com.cronutils.model.time.ExecutionTime;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.project.settings.SettingsService;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.Scheduled.ConcurrentExecution;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Backs up on BACKUP_CADENCE. The scheduler's own cron trigger would know neither the project's time zone, which can
 * change, nor that a backup fell due while the machine was off.
 */
@ApplicationScoped
class BackupSchedule {
    /** A backup that was missed waits this long after the start, which has enough to do. */
    private static final Duration SETTLING = Duration.ofMinutes(1);

    private final Configuration configuration;
    private final BackupService backups;
    private final SettingsService settings;
    private final Clock clock;
    private volatile @Nullable Instant nextAt;

    BackupSchedule(Configuration configuration, BackupService backups, SettingsService settings, Clock clock) {
        this.configuration = configuration;
        this.backups = backups;
        this.settings = settings;
        this.clock = clock;
    }

    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent start) {
        if (configuration.backup().cadence() != null && configuration.backup().folder() != null) {
            plan();
        }
    }

    @Nullable
    Instant nextAt() {
        return nextAt;
    }

    void plan() {
        Instant now = clock.instant();
        boolean missed = newest().flatMap(this::firstAfter)
                .filter(due -> due.isBefore(now))
                .isPresent();
        nextAt = Stream.concat(firstAfter(now).stream(), missed ? Stream.of(now.plus(SETTLING)) : Stream.empty())
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    @Scheduled(every = "1s", concurrentExecution = ConcurrentExecution.SKIP)
    void backUpIfDue() {
        Instant due = nextAt;
        if (due == null || clock.instant().isBefore(due)) {
            return;
        }
        try {
            Log.infof("Backed up to %s", backups.create().filename());
        } catch (ApiException failure) {
            if (failure.code() == ErrorCode.BACKUP_IN_PROGRESS) {
                return;
            }
            Log.errorf("The backup failed: %s", failure.getMessage());
        }
        nextAt = firstAfter(clock.instant()).orElse(null);
    }

    Optional<Instant> newest() {
        try {
            return backups.list().stream().map(Backup::createdAt).findFirst();
        } catch (ApiException noFolder) {
            return Optional.empty();
        }
    }

    private Optional<Instant> firstAfter(Instant moment) {
        ZonedDateTime local =
                moment.truncatedTo(ChronoUnit.SECONDS).atZone(settings.current().zone());
        return Optional.ofNullable(configuration.backup().cadence())
                .flatMap(cadence -> ExecutionTime.forCron(cadence).nextExecution(local))
                .map(ZonedDateTime::toInstant);
    }
}
