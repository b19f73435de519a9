package cornerstone.plan.schedule;

import static cornerstone.plan.schedule.Days.NONE;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives every step its earliest dates, in one pass over a sorted network. docs/scheduling.md has the rules in words.
 *
 * <p>Scheduling its own result again on the same day changes nothing, which is why the result can be stored.
 */
public final class Scheduler {
    private final Network network;
    private final Schedule schedule;
    private final int today;
    private final int lastDay;

    /** In a trial, what stands in for the steps' durations. */
    private final int @Nullable [] tried;

    Scheduler(Network network, WorkCalendar calendar, LocalDate today, int @Nullable [] tried) {
        this.network = network;
        this.tried = tried;
        this.schedule = new Schedule(network, calendar);
        this.today = Days.of(today);
        this.lastDay = schedule.lastDay();
    }

    /** Throws a {@link BeyondHorizonException} if a step would lie before 1900 or after 2400. */
    public static Schedule schedule(Network network, WorkCalendar calendar, LocalDate today) {
        return new Scheduler(network, calendar, today, null).placeAll();
    }

    /** Each call fills in the same schedule. */
    Schedule placeAll() {
        for (int number = 0; number < network.steps.length; number++) {
            place(number);
        }
        return schedule;
    }

    private void place(int number) {
        Step step = network.steps[number];
        WorkCalendar days = schedule.countingFor(step);
        int length = lengthOf(number, days);

        int linkedMoment = NONE;
        int linkedDay = NONE;
        for (int link = network.firstLink[number]; link < network.firstLink[number + 1]; link++) {
            int moment = earliestBy(link, length, days);
            if (moment > linkedMoment) {
                linkedMoment = moment;
                schedule.latestLink[number] = link;
            }
            linkedDay = Math.max(linkedDay, length == 0 ? dayOfInstant(link, moment, days) : days.onOrAfter(moment));
        }

        schedule.cause[number] = StartCause.HAPPENED;
        int start = fixedStartOf(step, days);
        if (start == NONE) {
            start = plannedStartOf(number, linkedDay, days);
        }
        int end = endOf(number, start, length, days);
        if (tried == null && (start < Days.FIRST || end > Days.LAST)) {
            throw new BeyondHorizonException(step.id());
        }

        // A step of no days takes up no day: what follows it starts as if it followed its predecessors directly.
        boolean instant = length == 0 && start == end;
        schedule.start[number] = start;
        schedule.end[number] = end;
        schedule.begin[number] = instant && start == linkedDay ? linkedMoment : start;
        schedule.finish[number] = instant ? schedule.begin[number] : end + lastDay;
    }

    private int lengthOf(int number, WorkCalendar days) {
        if (tried != null && tried[number] != NONE) {
            return tried[number];
        }
        Step step = network.steps[number];
        if (step.durationDays() != null) {
            return step.durationDays();
        }
        boolean keepsLength = network.hasPredecessors(number) && step.storedStart() != null && step.storedEnd() != null;
        int kept = keepsLength ? days.between(Days.of(step.storedStart()), Days.of(step.storedEnd()) + lastDay) : 0;
        return Math.max(kept, lastDay); // where both ends count, starting and ending on one date is a day of work
    }

    /** The earliest moment at which one link lets its successor begin. */
    private int earliestBy(int number, int length, WorkCalendar days) {
        Link link = network.links[number];
        int moment = schedule.countingFor(link).shift(anchorOf(number), link.lagDays());
        return link.type().toFinish ? days.shift(moment, -length) : moment;
    }

    private int anchorOf(int link) {
        return (network.links[link].type().fromFinish ? schedule.finish : schedule.begin)[network.predecessorOf[link]];
    }

    /** A step of no days is dated on the evening before its moment if it follows an end, else on that morning. */
    private int dayOfInstant(int number, int moment, WorkCalendar days) {
        Link link = network.links[number];
        int anchorDay = (link.type().fromFinish ? schedule.end : schedule.start)[network.predecessorOf[number]];
        if (link.lagDays() == 0) {
            return anchorDay;
        }
        return anchorDay < anchorOf(number)
                ? schedule.countingFor(link).onOrBefore(moment - 1)
                : days.onOrAfter(moment);
    }

    /** What has happened is never moved. */
    private int fixedStartOf(Step step, WorkCalendar days) {
        if (step.actualStart() != null) {
            return Days.of(step.actualStart());
        }
        if (step.actualEnd() != null) {
            int end = Days.of(step.actualEnd());
            return Math.min(end, days.shift(end + lastDay, -Objects.requireNonNullElse(step.durationDays(), 0)));
        }
        return step.status() == WorkStatus.COMPLETED ? Days.firstOf(Days.of(step.storedStart()), today) : NONE;
    }

    private int plannedStartOf(int number, int linkedDay, WorkCalendar days) {
        Step step = network.steps[number];
        int start = linkedDay != NONE ? linkedDay : days.onOrAfter(Days.firstOf(Days.of(step.storedStart()), today));
        schedule.cause[number] = linkedDay != NONE ? StartCause.LINK : StartCause.PLANNED;
        int allowed = step.startAfter() == null ? NONE : days.onOrAfter(Days.of(step.startAfter()));
        if (start < Days.of(step.startAfter()) || (start == allowed && linkedDay == NONE)) {
            schedule.cause[number] = StartCause.START_AFTER;
            start = allowed;
        }
        if (step.status() == WorkStatus.NOT_STARTED && start < today) {
            schedule.cause[number] = StartCause.TODAY;
            return raiseToToday(number, start, days);
        }
        return start;
    }

    private int endOf(int number, int start, int length, WorkCalendar days) {
        Step step = network.steps[number];
        if (step.actualEnd() != null) {
            return Days.of(step.actualEnd());
        }
        boolean mayKeepEnd = step.status() == WorkStatus.COMPLETED || step.durationDays() == null;
        int stored = mayKeepEnd ? Days.of(step.storedEnd()) : NONE;
        if (step.status() == WorkStatus.COMPLETED && stored >= start) {
            return stored; // so that a new calendar leaves finished work alone
        }
        boolean keepsEnd = step.durationDays() == null && !network.hasPredecessors(number) && stored >= start;
        int end = Math.max(start, keepsEnd ? days.onOrBefore(stored) : days.shift(start, length) - lastDay);
        if (step.status() == WorkStatus.IN_PROGRESS && end < today) {
            return raiseToToday(number, end, days);
        }
        return end;
    }

    private int raiseToToday(int number, int missed, WorkCalendar days) {
        schedule.raisedToToday.set(number);
        schedule.missedDay[number] = missed;
        return days.onOrAfter(today);
    }
}
