package cornerstone.platform.config;

/** A reason not to start that the owner can mend. Its message is all that they need to see. */
public final class CannotStartException extends RuntimeException {
    public CannotStartException(String message) {
        super(message, null, false, false);
    }
}
