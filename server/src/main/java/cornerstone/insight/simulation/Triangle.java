package cornerstone.insight.simulation;

/** A triangular distribution: never below {@code min} or above {@code max}, and likeliest at {@code mode}. */
public record Triangle(double min, double mode, double max) {
    public Triangle {
        min = Math.min(min, mode);
        max = Math.max(max, mode);
    }

    public boolean isCertain() {
        return min == max;
    }

    public Triangle scaled(double factor) {
        return new Triangle(min * factor, mode * factor, max * factor);
    }
}
