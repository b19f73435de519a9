package cornerstone.platform.process;

import java.util.function.Consumer;

/**
 * Fired once, in the background, when the server has begun to listen. A feature answers by working out what the first
 * pages will ask for, which has Java compile that code and fills what is remembered. Nobody is signed in.
 */
public record WarmingUp(Consumer<Object> writer) {
    /** Writes the answer as JSON, to nowhere. */
    public void rehearse(Object answer) {
        writer.accept(answer);
    }
}
