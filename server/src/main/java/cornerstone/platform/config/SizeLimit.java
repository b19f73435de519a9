package cornerstone.platform.config;

/** How large a file may be, and the variable that raises it, so that a refusal can name both. */
public record SizeLimit(int megabytes, String variable) {

    static SizeLimit of(Variables variables, String variable, int byDefault) {
        return new SizeLimit(variables.positive(variable).orElse(byDefault), variable);
    }

    public long bytes() {
        return (long) megabytes << 20;
    }
}
