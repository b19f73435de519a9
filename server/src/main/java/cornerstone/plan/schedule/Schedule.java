package cornerstone.plan.schedule;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The dates of a network's steps, as the {@link Scheduler} has filled them in. */
public final class Schedule {
    public record Placed(Step step, int startDay, int endDay) {
        public LocalDate start() {
            return LocalDate.ofEpochDay(startDay);
        }

        public LocalDate end() {
            return LocalDate.ofEpochDay(endDay);
        }

        /** Whether its stored dates are others. */
        public boolean hasMoved() {
            return Days.of(step.storedStart()) != startDay || Days.of(step.storedEnd()) != endDay;
        }
    }

    final Network network;
    final WorkCalendar calendar;
    /** The dates that people see. */
    final int[] start;

    final int[] end;
    /** The moments that links attach to (see {@link WorkCalendar}). A step of no days has one moment for both. */
    final int[] begin;

    final int[] finish;
    final BitSet raisedToToday = new BitSet();

    /** Of those steps, the day on which they should have started or ended. */
    final int[] missedDay;

    final StartCause[] cause;
    /** Of the links into a step, the one that lets it begin latest. */
    final int[] latestLink;

    Schedule(Network network, WorkCalendar calendar) {
        this.network = network;
        this.calendar = calendar;
        start = new int[network.steps.length];
        end = new int[start.length];
        begin = new int[start.length];
        finish = new int[start.length];
        cause = new StartCause[start.length];
        latestLink = new int[start.length];
        missedDay = new int[start.length];
    }

    public Network network() {
        return network;
    }

    /** Every step with its dates, predecessors first. Much quicker than asking for each by its id. */
    public Stream<Placed> placed() {
        return IntStream.range(0, start.length)
                .mapToObj(step -> new Placed(network.steps[step], start[step], end[step]));
    }

    public LocalDate startOf(String stepId) {
        return LocalDate.ofEpochDay(start[network.numberOf(stepId)]);
    }

    public LocalDate endOf(String stepId) {
        return LocalDate.ofEpochDay(end[network.numberOf(stepId)]);
    }

    /** Whether the step should have started, or ended, before today. */
    public boolean isLate(String stepId) {
        return raisedToToday.get(network.numberOf(stepId));
    }

    /** The late steps by id, with the day that each has missed. */
    public Map<String, LocalDate> missedDays() {
        return raisedToToday.stream()
                .boxed()
                .collect(Collectors.toMap(
                        step -> network.steps[step].id(), step -> LocalDate.ofEpochDay(missedDay[step])));
    }

    public StartCause causeOf(String stepId) {
        return cause[network.numberOf(stepId)];
    }

    /** The link that decided the step's start, if one did. */
    public Optional<Link> drivingLinkOf(String stepId) {
        int step = network.numberOf(stepId);
        return cause[step] == StartCause.LINK ? Optional.of(network.links[latestLink[step]]) : Optional.empty();
    }

    /** The float of every step, against the end of the project. */
    public Floats floats() {
        BitSet all = new BitSet();
        all.set(0, start.length);
        return new Floats(this, all);
    }

    /** The float within one step and all that follows from it, against the end of that part alone. */
    public Floats floatsFrom(String anchorId) {
        return new Floats(this, network.downstreamOf(network.numberOf(anchorId)));
    }

    WorkCalendar countingFor(Step step) {
        return step.elapsed() ? WorkCalendar.EVERY_DAY : calendar;
    }

    WorkCalendar countingFor(Link link) {
        return link.lagElapsed() ? WorkCalendar.EVERY_DAY : calendar;
    }

    /** What lies between an end date and the moment of finishing: the last day itself, where that is worked. */
    int lastDay() {
        return calendar.endsOnLastDayWorked() ? 1 : 0;
    }
}
