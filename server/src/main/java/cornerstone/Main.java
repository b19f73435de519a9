package cornerstone;

import cornerstone.exchange.movingin.Handover;
import cornerstone.platform.Causes;
import cornerstone.platform.config.CannotStartException;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.disk.StorageFault;
import cornerstone.platform.process.Restart;
import cornerstone.upkeep.archive.ArchiveException;
import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusBindException;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.net.BindException;
import java.net.UnknownHostException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks the environment before Quarkus starts, so that a mistake reads as a sentence and not as a stack trace. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String... arguments) {
        try {
            Configuration configuration = Configuration.read(System::getenv);
            if (arguments.length > 0) {
                System.out.println(Commands.run(List.of(arguments), configuration));
                System.exit(0);
            }
            Commands.takeOverDataFolder(configuration);
            new Handover(configuration).prepare(Clock.systemUTC().instant());
        } catch (CannotStartException | ArchiveException refusal) {
            System.err.println(refusal.getMessage());
            System.exit(1);
        }
        Quarkus.run(null, Main::exit, arguments);
    }

    /** With this handler in place Quarkus reports no failure itself. */
    private static void exit(Integer status, @Nullable Throwable failure) {
        if (failure != null) {
            reasonFor(failure).ifPresentOrElse(System.err::println, failure::printStackTrace);
        }
        if (status == Restart.STATUS) {
            Restart.handBackToLauncher();
        }
        if (LaunchMode.current() != LaunchMode.DEVELOPMENT) { // where every live reload ends here
            System.exit(status);
        }
    }

    private static Optional<String> reasonFor(Throwable failure) {
        return Causes.find(failure, CannotStartException.class)
                .map(Throwable::getMessage)
                .or(() -> Causes.find(failure, BindException.class).map(Main::cannotListen))
                .or(() -> Causes.find(failure, UnknownHostException.class).map(Main::cannotListen))
                .or(() -> StorageFault.behind(failure)
                        .map(fault -> "Cornerstone cannot start on "
                                + Configuration.read(System::getenv).dataFolder() + ". " + fault.message()));
    }

    private static String cannotListen(IOException failure) {
        Configuration configuration = Configuration.read(System::getenv);
        String cause = failure instanceof QuarkusBindException ? "another program uses it" : failure.getMessage();
        return "Cornerstone cannot listen on port " + configuration.port() + " of " + configuration.host() + ": "
                + cause + ". Set PORT or HOST to something else.";
    }
}
