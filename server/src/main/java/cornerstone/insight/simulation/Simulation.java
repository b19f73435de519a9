package cornerstone.insight.simulation;

/** docs/forecast.md has the method in words. The seed is fixed, so the same project gives the same answer. */
public final class Simulation {
    public static final int RUNS = 5000;
    public static final double CORRELATION = Luck.CORRELATION;

    private Simulation() {}

    /** Afterwards both hold their results. */
    public static void run(WorkRuns work, CostRuns costs) {
        Luck luck = new Luck(work.draws() + costs.draws(), RUNS);
        for (int run = 0; run < RUNS; run++) {
            luck.draw(run);
            work.run(run, luck.places);
            costs.run(run, luck.places, work.draws());
        }
    }
}
