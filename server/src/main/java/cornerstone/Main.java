package cornerstone;

import cornerstone.platform.Causes;
import cornerstone.platform.config.CannotStartException;
import cornerstone.platform.config.Configuration;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import org.jspecify.annotations.Nullable;

/** Checks the environment before Quarkus starts, so that a mistake reads as a sentence and not as a stack trace. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String... arguments) {
        try {
            Configuration.read(System::getenv).prepareDataFolder();
        } catch (CannotStartException refusal) {
            refuse(refusal);
        }
        Quarkus.run(null, Main::exit, arguments);
    }

    private static void exit(Integer status, @Nullable Throwable failure) {
        Causes.find(failure, CannotStartException.class).ifPresent(Main::refuse);
        System.exit(status);
    }

    private static void refuse(CannotStartException refusal) {
        System.err.println(refusal.getMessage());
        System.exit(1);
    }
}
