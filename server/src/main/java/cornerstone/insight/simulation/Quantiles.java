package cornerstone.insight.simulation;

import java.util.Arrays;

/** A {@link Triangle}'s value at each place of {@link Luck}. */
final class Quantiles {
    private static final double[] ROOT_BELOW =
            Arrays.stream(Luck.SHARE_BELOW).map(Math::sqrt).toArray();
    private static final double[] ROOT_ABOVE =
            Arrays.stream(Luck.SHARE_BELOW).map(share -> Math.sqrt(1 - share)).toArray();

    private final double min;
    private final double max;
    private final double rise;
    private final double fall;
    private final int placeOfMode;

    Quantiles(Triangle triangle) {
        min = triangle.min();
        max = triangle.max();
        rise = Math.sqrt((max - min) * (triangle.mode() - min));
        fall = Math.sqrt((max - min) * (max - triangle.mode()));
        placeOfMode = triangle.isCertain() ? 0 : Luck.placeOf((triangle.mode() - min) / (max - min));
    }

    /** Rounded to whole days or cents. Neither is ever negative. */
    long at(int place) {
        return (long) (0.5 + (place < placeOfMode ? min + rise * ROOT_BELOW[place] : max - fall * ROOT_ABOVE[place]));
    }
}
