package cornerstone.platform.process;

import com.sun.jna.Library;
import com.sun.jna.Native;
import io.quarkus.runtime.Quarkus;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;

/**
 * Starts the server afresh. The launcher gives its place to Java, so that every signal reaches the server and no kill
 * leaves an orphan. Java gives it back in the same way, and the process keeps its id.
 */
@ApplicationScoped
public class Restart {
    /** With this status a supervisor starts the server again, where the launcher cannot. */
    public static final int STATUS = 75;

    private static final int F_SETFD = 2;
    private static final int FD_CLOEXEC = 1;
    private static final int MOST_OPEN_FILES = 4096;

    interface Posix extends Library {
        int fcntl(int descriptor, int command, Object... argument);

        int execv(String program, String[] arguments);
    }

    private volatile boolean coming;

    /** Running requests are answered first, the caller's among them. */
    public void soon() {
        coming = true;
        Quarkus.asyncExit(STATUS);
    }

    public boolean isComing() {
        return coming;
    }

    /** Call it once Quarkus has stopped. It returns only if that was not possible. */
    public static void handBackToLauncher() {
        String launcher = System.getenv("CORNERSTONE_LAUNCHER");
        if (launcher == null) {
            return;
        }
        Posix posix = Native.load("c", Posix.class, Map.of(Library.OPTION_STRING_ENCODING, "UTF-8"));
        for (int descriptor = 3; descriptor < MOST_OPEN_FILES; descriptor++) {
            posix.fcntl(descriptor, F_SETFD, FD_CLOEXEC);
        }
        posix.execv(launcher, new String[] {launcher});
    }
}
