package cornerstone.plan.schedule;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Schedules one network again and again with other durations, allocating nothing. Steps go by their numbers. */
public final class Trial {
    private final Network network;
    private final int[] durations;
    private final Scheduler scheduler;
    private final Schedule schedule;

    public Trial(Network network, WorkCalendar calendar, LocalDate today) {
        this.network = network;
        durations = new int[network.steps.length];
        Arrays.fill(durations, Days.NONE);
        scheduler = new Scheduler(network, calendar, today, durations);
        schedule = scheduler.placeAll();
    }

    public int numberOf(String stepId) {
        return network.numberOf(stepId);
    }

    public void setDuration(int step, int days) {
        durations[step] = days;
    }

    public void run() {
        scheduler.placeAll();
    }

    /** Of these steps, the one that ends last. */
    public int lastOf(int[] steps) {
        int[] end = schedule.end;
        int last = steps[0];
        for (int step : steps) {
            if (end[step] > end[last]) {
                last = step;
            }
        }
        return last;
    }

    /** As a day of the epoch. */
    public int endOf(int step) {
        return Math.min(Days.LAST, schedule.end[step]);
    }

    /** Walks back from a step's end along the links that decided it, to each step whose own duration counted. */
    public void forEachDriverOf(int last, IntConsumer driver) {
        int step = last;
        boolean atItsEnd = true;
        while (true) {
            boolean isLinked = schedule.cause[step] == StartCause.LINK;
            int link = schedule.latestLink[step];
            if (atItsEnd && !(isLinked && network.links[link].type().toFinish)) {
                driver.accept(step);
            }
            if (!isLinked) {
                return;
            }
            atItsEnd = network.links[link].type().fromFinish;
            step = network.predecessorOf[link];
        }
    }
}
