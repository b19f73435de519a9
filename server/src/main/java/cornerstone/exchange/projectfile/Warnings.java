package cornerstone.exchange.projectfile;

import cornerstone.platform.error.ImportProblem;
import cornerstone.platform.wire.Scalars;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What could not be carried over. Each kind is told once, with how often it occurs and the first task it concerns. */
final class Warnings {
    enum Kind {
        ROUNDED("Durations or lags were rounded to whole days"),
        SHORTENED("Names or notes that are too long were cut"),
        UNNAMED("Tasks without a name are called by their row"),
        INACTIVE("Inactive tasks were left out"),
        CONSTRAINT_DROPPED("Deadlines and constraints on a task's finish were left out"),
        RESOURCES_DROPPED("Resources and their costs were left out"),
        LINK_DROPPED("Links to a missing task, to a task's own summary, or between tasks linked already were left out"),
        MILESTONE_AS_WORK("Milestones became work items of 0 days, because of their links"),
        CALENDAR_KEPT("The project has work already and keeps its calendar, which differs from the file's"),
        DAYS_DROPPED("Extra working days, and days off beyond the thousand that a calendar holds, were left out"),
        DATES_DIFFER("By their links and durations, tasks get other dates than the file states"),
        IN_THE_PAST("Unfinished work lies in the past and moves up to today; startOn shifts the whole plan"),
        ALREADY_THERE("The project has work items of the same name already");

        private final String message;

        Kind(String message) {
            this.message = message;
        }
    }

    private record Seen(int line, String title, int count) {}

    private final Map<Kind, Seen> seen = new EnumMap<>(Kind.class);

    void add(Kind kind) {
        add(kind, 0, "");
    }

    void add(Kind kind, FileTask task) {
        add(kind, task.line(), task.title());
    }

    void add(Kind kind, int line, String title) {
        seen.merge(kind, new Seen(line, title, 1), (first, next) -> new Seen(first.line, first.title, first.count + 1));
    }

    List<ImportProblem> list() {
        List<ImportProblem> all = new ArrayList<>();
        seen.forEach((kind, first) -> all.add(new ImportProblem(
                first.line,
                null,
                Scalars.nameOf(kind),
                kind.message + (first.title.isEmpty() ? "" : " (%d, first: %s)".formatted(first.count, first.title)),
                Map.of("count", first.count, "title", first.title))));
        return all;
    }
}
