package cornerstone.platform.config;

/** A variable's value that must not reach a log. */
public record Secret(String value) {
    @Override
    public String toString() {
        return "Secret";
    }
}
