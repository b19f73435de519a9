package cornerstone.exchange.movingin;

import cornerstone.platform.config.CannotStartException;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.disk.DataFolder;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;
import java.util.Optional;

/** Converts the original that waits, after the migrations and before anything else looks at the house. */
@ApplicationScoped
class MoveIn {
    private final Configuration configuration;
    private final OldPictures pictures;
    private final Conversion conversion;

    MoveIn(Configuration configuration, OldPictures pictures, Conversion conversion) {
        this.configuration = configuration;
        this.pictures = pictures;
        this.conversion = conversion;
    }

    void atStart(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE + 3) StartupEvent start) {
        finish(new Handover(configuration));
    }

    void finish(Handover handover) {
        try {
            Optional<Original> original = handover.waiting();
            if (original.isEmpty()) {
                return;
            }
            if (!conversion.isDone()) { // or else the last start was killed just after its commit
                convert(original.get());
            }
            handover.finish();
        } catch (IOException | SQLException | RuntimeException failure) {
            Log.error("Moving in failed", failure);
            throw new CannotStartException("Moving in from the TypeScript Cornerstone failed: " + failure
                    + ". Its files are untouched, in "
                    + configuration.dataFolder().resolve(DataFolder.SET_ASIDE)
                    + ", and the next start tries again.");
        }
    }

    private void convert(Original original) throws IOException, SQLException {
        if (!Files.exists(original.database())) {
            throw new NoSuchFileException(original.database().toString());
        }
        Log.infof("Moving in from the TypeScript Cornerstone. Its files stay untouched in %s", original.folder());
        try (OldDatabase old = OldDatabase.copyOf(original.database(), configuration.dataFolder())) {
            conversion.run(
                    old,
                    OldFormat.migrationsOf(old.connection()),
                    pictures.place(old.rows("photos"), original.photos()),
                    original);
        }
        Log.info("The house has moved in. Admins find the report in the settings");
    }
}
