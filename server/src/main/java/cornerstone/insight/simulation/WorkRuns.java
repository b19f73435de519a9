package cornerstone.insight.simulation;

import cornerstone.plan.schedule.Network;
import cornerstone.plan.schedule.Trial;
import cornerstone.plan.schedule.WorkCalendar;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;

/** The schedule's side of the simulation. */
public final class WorkRuns {
    private final Trial trial;
    private final int[] uncertain;
    private final Quantiles[] durations;
    private final int[] plannedDays;
    private final int[] overrun;
    private final int[][] groups;
    private final long[][] ends;
    private final int[] timesDriving;
    private final long[] daysAdded;
    private final IntConsumer noteDriver = this::noteDriver;

    /**
     * Prepares the runs.
     *
     * @param uncertainDays by step id; any other step keeps its duration
     * @param watched sets of steps whose last end is wanted, none of them empty. The first is the whole project
     */
    public WorkRuns(
            Network network,
            WorkCalendar calendar,
            LocalDate today,
            Map<String, Triangle> uncertainDays,
            List<List<String>> watched) {
        trial = new Trial(network, calendar, today);
        uncertain = uncertainDays.keySet().stream().mapToInt(trial::numberOf).toArray();
        durations = uncertainDays.values().stream().map(Quantiles::new).toArray(Quantiles[]::new);
        plannedDays = network.steps().stream()
                .mapToInt(step -> Objects.requireNonNullElse(step.durationDays(), 0))
                .toArray();
        groups = watched.stream()
                .map(ids -> ids.stream().mapToInt(trial::numberOf).toArray())
                .toArray(int[][]::new);
        ends = new long[groups.length][Simulation.RUNS];
        overrun = new int[plannedDays.length];
        timesDriving = new int[plannedDays.length];
        daysAdded = new long[plannedDays.length];
    }

    public Outcomes endsOf(int group) {
        return new Outcomes(ends[group]);
    }

    /** The share of the runs in which the step's duration decided the project's end. */
    public double chanceOfDriving(String stepId) {
        return (double) timesDriving[trial.numberOf(stepId)] / Simulation.RUNS;
    }

    /** Its overruns in those runs, averaged over all runs. */
    public double daysAddedBy(String stepId) {
        return (double) daysAdded[trial.numberOf(stepId)] / Simulation.RUNS;
    }

    int draws() {
        return uncertain.length;
    }

    void run(int run, int[] places) {
        for (int item = 0; item < uncertain.length; item++) {
            int step = uncertain[item];
            int days = (int) durations[item].at(places[item]);
            trial.setDuration(step, days);
            overrun[step] = days - plannedDays[step];
        }
        trial.run();
        for (int group = 0; group < groups.length; group++) {
            int last = trial.lastOf(groups[group]);
            ends[group][run] = trial.endOf(last);
            if (group == 0) {
                trial.forEachDriverOf(last, noteDriver);
            }
        }
    }

    private void noteDriver(int step) {
        timesDriving[step]++;
        daysAdded[step] += Math.max(0, overrun[step]);
    }
}
