package cornerstone.insight.simulation;

import java.util.Arrays;
import java.util.stream.LongStream;

/** What all runs gave for one figure, in days of the epoch or in cents. */
public final class Outcomes {
    private final long[] sorted;

    Outcomes(long[] byRun) {
        sorted = byRun;
        Arrays.sort(sorted);
    }

    /** The least value that so many percent of the runs stay within. */
    public long percentile(int percent) {
        return sorted[Math.max(0, (percent * sorted.length + 99) / 100 - 1)];
    }

    /** The share of the runs that stay within a value. */
    public double chanceOf(long limit) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return (double) low / sorted.length;
    }

    /** Each value once, rising. */
    public LongStream values() {
        return Arrays.stream(sorted).distinct();
    }
}
