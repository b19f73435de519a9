package cornerstone.plan.schedule;

import java.time.LocalDate;
import java.util.BitSet;

/** How far each step can slip without moving the end: one pass from the last step back to the first. */
public final class Floats {
    private final Schedule schedule;
    private final Network network;
    private final BitSet included;
    private final int[] latestBegin;
    private final int[] spans;

    Floats(Schedule schedule, BitSet included) {
        this.schedule = schedule;
        this.network = schedule.network;
        this.included = included;
        latestBegin = new int[network.steps.length];
        spans = new int[network.steps.length];

        int projectEnd =
                included.stream().map(step -> schedule.finish[step]).max().orElse(0);
        included.stream().forEach(step -> {
            spans[step] = daysOf(step).between(schedule.begin[step], schedule.finish[step]);
            latestBegin[step] = daysOf(step).latestBefore(projectEnd, spans[step]);
        });
        for (int step = included.length() - 1; step >= 0; step = included.previousSetBit(step - 1)) {
            limitPredecessorsOf(step);
        }
    }

    public boolean includes(String stepId) {
        return network.contains(stepId) && included.get(network.numberOf(stepId));
    }

    /** In working days. */
    public int floatOf(String stepId) {
        int step = network.numberOf(stepId);
        return Math.max(0, schedule.calendar.between(schedule.begin[step], latestBegin[step]));
    }

    public boolean isCritical(String stepId) {
        return includes(stepId) && floatOf(stepId) == 0;
    }

    public LocalDate latestStartOf(String stepId) {
        return LocalDate.ofEpochDay(latestStart(network.numberOf(stepId)));
    }

    public LocalDate latestFinishOf(String stepId) {
        int step = network.numberOf(stepId);
        return LocalDate.ofEpochDay(
                spans[step] == 0
                        ? latestStart(step)
                        : daysOf(step).shift(latestBegin[step], spans[step]) - schedule.lastDay());
    }

    private int latestStart(int step) {
        boolean datedOnTheEveningBefore = schedule.start[step] < schedule.begin[step];
        return datedOnTheEveningBefore
                ? daysOf(step).onOrBefore(latestBegin[step] - 1)
                : daysOf(step).onOrAfter(latestBegin[step]);
    }

    /** All of this step's successors have been seen, so its own limit is final. */
    private void limitPredecessorsOf(int step) {
        if (spans[step] > 0) {
            latestBegin[step] = daysOf(step).onOrBefore(latestBegin[step]);
        }
        int latestFinish = spans[step] == 0
                ? latestBegin[step]
                : daysOf(step).onOrAfter(daysOf(step).shift(latestBegin[step], spans[step]));
        for (int number = network.firstLink[step]; number < network.firstLink[step + 1]; number++) {
            Link link = network.links[number];
            int before = network.predecessorOf[number];
            int limit = schedule.countingFor(link)
                    .latestBefore(link.type().toFinish ? latestFinish : latestBegin[step], link.lagDays());
            latestBegin[before] = Math.min(
                    latestBegin[before],
                    link.type().fromFinish ? daysOf(before).latestBefore(limit, spans[before]) : limit);
        }
    }

    private WorkCalendar daysOf(int step) {
        return schedule.countingFor(network.steps[step]);
    }
}
