package cornerstone.platform.store;

import cornerstone.platform.Timestamps;
import cornerstone.platform.config.CannotStartException;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.disk.DataFolder;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;

/** Brings the database to this release's format, before anything else reads it. */
public class Migrations {
    /** Begins the name of a trigger that is made from the schema at start-up, and so is dropped before that changes. */
    public static final String GENERATED = "generated_";

    /** The number of the last migration, for checks that run without Flyway. */
    public static final int FORMAT = 6;

    void migrateAtStart(
            @Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent start,
            Flyway flyway,
            Configuration configuration,
            Clock clock) {
        migrate(flyway, configuration.dataFolder().resolve(DataFolder.SET_ASIDE), clock.instant());
    }

    static void migrate(Flyway flyway, Path setAside, Instant now) {
        MigrationInfoService info = flyway.info();
        if (Stream.of(info.applied()).anyMatch(migration -> migration.getState() == MigrationState.FUTURE_SUCCESS)) {
            throw new CannotStartException(
                    "This database was written by a newer Cornerstone and was left untouched. Start that version, or restore an older copy.");
        }
        if (info.pending().length == 0) {
            return;
        }
        if (info.current() != null) {
            copy(
                    flyway,
                    setAside.resolve(
                            "before-migration-" + Timestamps.format(now).replace(":", "") + ".db"));
        }
        dropGeneratedTriggers(flyway);
        flyway.migrate();
    }

    private static void dropGeneratedTriggers(Flyway flyway) {
        try (Connection connection = flyway.getConfiguration().getDataSource().getConnection();
                Statement statement = connection.createStatement()) {
            List<String> names = new ArrayList<>();
            try (ResultSet triggers =
                    statement.executeQuery("select name from sqlite_master where name glob '" + GENERATED + "*'")) {
                while (triggers.next()) {
                    names.add(triggers.getString(1));
                }
            }
            for (String name : names) {
                statement.execute("drop trigger " + name);
            }
        } catch (SQLException failure) {
            throw new CannotStartException(
                    "The database could not be prepared for its upgrade: " + failure.getMessage());
        }
    }

    private static void copy(Flyway flyway, Path copy) {
        try (Connection connection = flyway.getConfiguration().getDataSource().getConnection();
                PreparedStatement statement = connection.prepareStatement("vacuum into ?")) {
            Files.createDirectories(Objects.requireNonNull(copy.getParent()));
            statement.setString(1, copy.toString());
            statement.execute();
            Log.infof("The database is about to be upgraded; its copy is %s", copy);
        } catch (SQLException | IOException failure) {
            throw new CannotStartException("The database was not upgraded, because it could not be copied to " + copy
                    + " first: " + failure.getMessage());
        }
    }
}
