package cornerstone.upkeep.demo;

import cornerstone.platform.config.Configuration;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;

/** Fills an empty installation with the demo house when DEMO_HOUSE asks for it, before the first request is taken. */
class DemoStart {
    void loadIfWanted(@Observes StartupEvent start, Configuration configuration, DemoHouse house) {
        if (!configuration.demoHouse()) {
            return;
        }
        if (house.loadIfEmpty()) {
            // Not logged: whoever asked for the demo needs this whatever the log level.
            System.out.printf(
                    "%nThe demo house is invented. Sign in with%n  Email address: %s%n  Password:      %s%n"
                            + "To see what others see, use %s or %s.%n%n",
                    DemoHouse.EMAIL, DemoHouse.PASSWORD, DemoHouse.VIEWER, DemoHouse.CONTRACTOR);
        } else {
            Log.info("DEMO_HOUSE is ignored, because this installation already has an account");
        }
    }
}
