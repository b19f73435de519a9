package cornerstone.exchange.projectfile;

import cornerstone.exchange.xml.GuardedXml;
import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.schedule.Step;
import cornerstone.plan.schedule.WorkCalendar;
import cornerstone.platform.wire.Scalars;
import cornerstone.project.settings.SiteCalendar;
import cornerstone.project.settings.SiteCalendar.Closure;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a .gan file. MPXJ 14 can too, but loses the notes and every link of a task that lies below a summary. */
final class GanttProjectReader {
    private static final List<String> WEEKDAYS = List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");
    private static final int YEARS_OF_HOLIDAYS = 10;

    private final GuardedXml xml;
    private final Warnings warnings;
    private final List<FileTask> tasks = new ArrayList<>();
    private final List<FileLink> links = new ArrayList<>();
    private final List<Closure> closures = new ArrayList<>();
    private final Map<MonthDay, String> yearly = new TreeMap<>();

    /** The place in {@code tasks} of the task that is open at each depth of the XML. */
    private final Map<Integer, Integer> open = new HashMap<>();

    private List<Integer> week = FileCalendars.MONDAY_TO_FRIDAY;
    private boolean worksOnWeekends;

    GanttProjectReader(GuardedXml xml, Warnings warnings) {
        this.xml = xml;
        this.warnings = warnings;
    }

    ScheduleFile read() {
        while (xml.nextElement()) {
            open.remove(xml.depth());
            Integer owner = open.get(xml.depth() - 1);
            switch (xml.getLocalName()) {
                case "default-week" -> readWeek();
                case "only-show-weekends" ->
                    worksOnWeekends = xml.attribute("value", "").equals("true");
                case "date" -> readDay();
                case "task" -> readTask(owner);
                case "depend" -> readLink(owner);
                case "notes" -> readNotes(owner);
                case "allocations" -> readAllocations();
                case "previous" -> xml.skipThrough();
                default -> {}
            }
        }
        int firstYear =
                tasks.stream().mapToInt(task -> task.start().getYear()).min().orElse(0);
        yearly.forEach((day, name) -> IntStream.range(firstYear, firstYear + YEARS_OF_HOLIDAYS)
                .filter(day::isValidYear)
                .forEach(year -> closures.add(new Closure(day.atYear(year), day.atYear(year), name))));
        SiteCalendar calendar = new SiteCalendar(worksOnWeekends ? FileCalendars.WHOLE_WEEK : week, null, closures);
        WorkCalendar days = FileCalendars.counting(FileCalendars.tidied(calendar, new Warnings()));
        return new ScheduleFile(tasks.stream().map(task -> withEnd(task, days)).toList(), links, calendar);
    }

    /** A day off is marked with 1. */
    private void readWeek() {
        List<Integer> days = FileCalendars.WHOLE_WEEK.stream()
                .filter(day -> !xml.attribute(WEEKDAYS.get(day - 1), "0").equals("1"))
                .toList();
        week = days.isEmpty() ? week : days;
    }

    private void readDay() {
        String type = xml.attribute("type", "HOLIDAY");
        String year = xml.attribute("year", "");
        MonthDay day = MonthDay.of(number("month", ""), number("date", ""));
        String name = xml.readThrough();
        if (type.equals("WORKING_DAY")) {
            warnings.add(Warnings.Kind.DAYS_DROPPED);
        } else if (type.equals("HOLIDAY") && year.isEmpty()) {
            yearly.put(day, name);
        } else if (type.equals("HOLIDAY")) {
            LocalDate date = day.atYear(Integer.parseInt(year));
            closures.add(new Closure(date, date, name));
        }
    }

    /** The end, also the actual one, is known only with the whole calendar. */
    private void readTask(@Nullable Integer parent) {
        int line = tasks.size() + 1;
        String title = xml.attribute("name", "");
        LocalDate start = LocalDate.parse(xml.attribute("start", ""));
        boolean milestone = xml.attribute("meeting", "").equals("true");
        int days = milestone ? 0 : number("duration", "");
        if (days < 0 || days > Step.MOST_DAYS || !Scalars.isInRange(start)) {
            throw Refusals.outOfRange(line, title);
        }
        LocalDate notBefore =
                number("thirdDate-constraint", "0") == 1 ? LocalDate.parse(xml.attribute("thirdDate", "")) : null;
        open.put(xml.depth(), tasks.size());
        tasks.add(new FileTask(
                number("id", ""),
                line,
                parent == null ? null : tasks.get(parent).id(),
                title,
                null,
                start,
                start,
                days,
                false,
                milestone,
                FileTask.Progress.of(number("complete", "0"), start, start),
                new FileTask.Bounds(notBefore, null, null)));
    }

    /** It stands in the predecessor. */
    private void readLink(@Nullable Integer owner) {
        DependencyType type = switch (number("type", "2")) {
            case 1 -> DependencyType.START_TO_START;
            case 2 -> DependencyType.FINISH_TO_START;
            case 3 -> DependencyType.FINISH_TO_FINISH;
            case 4 -> DependencyType.START_TO_FINISH;
            default -> throw Refusals.damaged(xml.getLocation().getLineNumber());
        };
        if (owner != null) {
            links.add(new FileLink(tasks.get(owner).id(), number("id", ""), type, number("difference", "0"), false));
        }
    }

    private void readNotes(@Nullable Integer owner) {
        String notes = xml.readThrough();
        if (owner != null) {
            tasks.set(owner, tasks.get(owner).named(tasks.get(owner).title(), notes));
        }
    }

    private void readAllocations() {
        boolean any = false;
        for (int own = xml.depth(); xml.depth() >= own; ) {
            xml.next();
            any |= xml.isStartElement();
        }
        if (any) {
            warnings.add(Warnings.Kind.RESOURCES_DROPPED);
        }
    }

    private int number(String attribute, String byDefault) {
        return Integer.parseInt(xml.attribute(attribute, byDefault).strip());
    }

    private static FileTask withEnd(FileTask task, WorkCalendar calendar) {
        LocalDate end = task.days() == 0
                ? task.start()
                : LocalDate.ofEpochDay(calendar.shift((int) task.start().toEpochDay(), task.days()) - 1L);
        FileTask.Progress progress =
                task.progress().ended() == null ? task.progress() : FileTask.Progress.of(100, task.start(), end);
        return new FileTask(
                task.id(),
                task.line(),
                task.parentId(),
                task.title(),
                task.notes(),
                task.start(),
                end,
                task.days(),
                false,
                task.milestone(),
                progress,
                task.bounds());
    }
}
