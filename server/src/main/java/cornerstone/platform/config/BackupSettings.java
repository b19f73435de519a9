package cornerstone.platform.config;

import com.cronutils.model.Cron;
import com.cronutils.model.CronType;
import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.parser.CronParser;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where and when backups are made.
 *
 * @param folder null if only downloads are possible
 * @param retention how many archives are kept; null for all
 */
public record BackupSettings(
        @Nullable Path folder,
        @Nullable Cron cadence,
        @Nullable Integer retention,
        @Nullable Secret passphrase) {
    static BackupSettings from(Variables variables, Path dataFolder) {
        Optional<Path> folder = variables.path("BACKUP_DIR");
        if (folder.filter(place -> place.startsWith(dataFolder)).isPresent()) {
            variables.refuse("BACKUP_DIR", "must lie outside the data folder");
        }
        return new BackupSettings(
                folder.orElse(null),
                variables
                        .text(
                                "BACKUP_CADENCE",
                                text -> cronOf(text).isPresent(),
                                "a cron expression of 5 fields, or 6 with seconds first")
                        .flatMap(BackupSettings::cronOf)
                        .orElse(null),
                variables.positive("BACKUP_RETENTION").orElse(null),
                variables.text("BACKUP_PASSPHRASE").map(Secret::new).orElse(null));
    }

    private static Optional<Cron> cronOf(String expression) {
        CronType dialect = expression.strip().split("\\s+", -1).length == 6 ? CronType.SPRING53 : CronType.UNIX;
        try {
            return Optional.of(new CronParser(CronDefinitionBuilder.instanceDefinitionFor(dialect))
                    .parse(expression)
                    .validate());
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
