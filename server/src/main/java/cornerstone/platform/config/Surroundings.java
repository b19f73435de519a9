package cornerstone.platform.config;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneId;
import org.eclipse.microprofile.config.Config;

/** Makes the environment and the clock injectable, so that a test can replace them. */
class Surroundings {
    @Produces
    @Singleton
    Configuration configuration(Config config) {
        return Configuration.read(name -> config.getConfigValue(name).getRawValue());
    }

    /** Its zone is the project's until the settings name one. */
    @Produces
    @Singleton
    Clock clock() {
        return Clock.tickMillis(System.getenv("TZ") == null ? ZoneId.of("UTC") : ZoneId.systemDefault());
    }
}
