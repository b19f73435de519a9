package cornerstone.insight.simulation;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * How well each thing goes in one run, as a place on the normal distribution: half its variance is common to the whole
 * run and half its own (a Gaussian copula). Places are whole numbers on a fine grid, so that a draw is an addition and a
 * look-up. The common part steps evenly through its distribution, and every run is followed by its mirror image; both
 * make the result steadier than independent draws would.
 */
final class Luck {
    static final double CORRELATION = 0.5;

    private static final int STEPS_A_DEVIATION = 512;

    /** Five deviations, which the two parts together never reach. */
    private static final int MIDDLE = 5 * STEPS_A_DEVIATION;

    /** The share of the distribution below each place. */
    static final double[] SHARE_BELOW = shares();

    private static final int OWN_BITS = 10;
    private static final int[] OWN = offsets(1 << OWN_BITS, Math.sqrt(1 - CORRELATION));
    private static final long SEED = 1;

    final int[] places;
    private final int[] common;
    private final SplittableRandom random = new SplittableRandom(SEED);

    Luck(int things, int runs) {
        places = new int[things];
        common = offsets(runs, Math.sqrt(CORRELATION));
    }

    /** Call it for each run, in order. */
    void draw(int run) {
        if (run % 2 == 1) {
            for (int thing = 0; thing < places.length; thing++) {
                places[thing] = 2 * MIDDLE - places[thing];
            }
            return;
        }
        int shared = MIDDLE + common[run / 2];
        long bits = 0;
        for (int thing = 0; thing < places.length; thing++) {
            bits = thing % (Long.SIZE / OWN_BITS) == 0 ? random.nextLong() : bits >>> OWN_BITS;
            places[thing] = shared + OWN[(int) bits & (OWN.length - 1)];
        }
    }

    /** The first place that has at least this share below it. */
    static int placeOf(double share) {
        int found = Arrays.binarySearch(SHARE_BELOW, share);
        return found < 0 ? -found - 1 : found;
    }

    /** The middles of so many equally likely slices of the distribution, scaled by a weight. */
    private static int[] offsets(int slices, double weight) {
        return IntStream.range(0, slices)
                .map(slice -> (int) Math.round(weight * (placeOf((slice + 0.5) / slices) - 0.5 - MIDDLE)))
                .toArray();
    }

    private static double[] shares() {
        double[] shares = new double[2 * MIDDLE + 1];
        shares[MIDDLE] = 0.5;
        for (int step = 1; step <= MIDDLE; step++) {
            double x = (step - 0.5) / STEPS_A_DEVIATION;
            shares[MIDDLE + step] =
                    shares[MIDDLE + step - 1] + StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI) / STEPS_A_DEVIATION;
            shares[MIDDLE - step] = 1 - shares[MIDDLE + step];
        }
        return shares;
    }
}
