package cornerstone.platform;

import java.io.InputStream;
import java.util.Objects;

/** The files that are packaged with the program. */
public final class Resources {
    private Resources() {}

    public static InputStream open(String path) {
        // Under Quarkus, only this class loader sees the resources of both the program and its libraries.
        return Objects.requireNonNull(
                Thread.currentThread().getContextClassLoader().getResourceAsStream(path), path);
    }
}
