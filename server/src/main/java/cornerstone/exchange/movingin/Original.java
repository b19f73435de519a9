package cornerstone.exchange.movingin;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.disk.DataFolder;
import java.nio.file.Path;
import java.util.Objects;

/** Where the other program's files lie once they are set aside. Nothing there is ever opened for writing. */
record Original(Path database, Path photos) {
    /** Photos that are kept outside the data folder stay on their disk, which may be the only one with room for them. */
    static Original named(String name, Configuration configuration) {
        Path folder = configuration.dataFolder().resolve(DataFolder.SET_ASIDE).resolve(name);
        Path photos = configuration.photoFolder();
        return new Original(
                folder.resolve(configuration.database().getFileName()),
                photos.startsWith(configuration.dataFolder())
                        ? folder.resolve("photos")
                        : photos.resolve(DataFolder.SET_ASIDE).resolve(name));
    }

    Path folder() {
        return Objects.requireNonNull(database.getParent());
    }
}
