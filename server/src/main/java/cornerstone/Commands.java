package cornerstone;

import cornerstone.account.rescue.ResetPasswordCommand;
import cornerstone.exchange.movingin.Handover;
import cornerstone.platform.config.CannotStartException;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.disk.DataFolder;
import cornerstone.upkeep.backup.BackupCommands;
import cornerstone.upkeep.backup.Restore;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;

/** What the program does before the server starts, or instead of it. */
final class Commands {
    private Commands() {}

    /** Answers what to tell the owner. The launcher has checked the arguments. */
    static String run(List<String> arguments, Configuration configuration) {
        Clock clock = Clock.systemUTC();
        if (!arguments.get(0).equals("restore")) {
            new Handover(configuration).requireNoneAhead();
        }
        return switch (arguments.get(0)) {
            case "reset-password" -> ResetPasswordCommand.run(configuration.database(), arguments.get(1), clock);
            case "backup" ->
                BackupCommands.backUp(configuration, arguments.size() > 1 ? Path.of(arguments.get(1)) : null, clock);
            case "restore" -> {
                takeOverDataFolder(configuration);
                yield BackupCommands.restore(configuration, Path.of(arguments.get(1)), clock);
            }
            default -> throw new CannotStartException("Unknown command \"" + arguments.get(0) + "\".");
        };
    }

    static void takeOverDataFolder(Configuration configuration) {
        configuration.prepareDataFolder();
        DataFolder.claim(configuration.dataFolder());
        new Restore(configuration)
                .finishIfPrepared()
                .ifPresent(aside -> System.out.println("The backup is restored. What it replaced is in " + aside));
    }
}
