package cornerstone.exchange.projectfile;

import cornerstone.project.settings.SiteCalendar;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectFile;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.TimeUnit;
import org.mpxj.mspdi.MSPDIWriter;

/** Writes MS Project XML, with days from 8 to 17 o'clock. */
final class MsProjectWriter {
    private static final LocalTime MORNING = LocalTime.of(8, 0);
    private static final LocalTime EVENING = LocalTime.of(17, 0);

    private final ProjectFile project = new ProjectFile();
    private final Map<Integer, Task> written = new HashMap<>();
    private final Set<Integer> waiting;
    private final LocalTime endOfWork;

    private MsProjectWriter(ScheduleFile plan, boolean endsInTheMorning) {
        waiting = plan.links().stream().map(FileLink::to).collect(Collectors.toSet());
        endOfWork = endsInTheMorning ? MORNING : EVENING;
    }

    /** @param endsInTheMorning without a calendar, an end date is the day on which the next work may start */
    static synchronized void write(ScheduleFile plan, String title, boolean endsInTheMorning, Path file)
            throws IOException {
        MsProjectWriter writer = new MsProjectWriter(plan, endsInTheMorning);
        writer.project.getProjectProperties().setProjectTitle(printable(title));
        plan.tasks().stream()
                .map(FileTask::start)
                .min(Comparator.naturalOrder())
                .ifPresent(first -> writer.project.getProjectProperties().setStartDate(first.atTime(MORNING)));
        writer.add(plan.calendar());
        plan.tasks().forEach(writer::add);
        plan.links().forEach(writer::add);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            new MSPDIWriter().write(writer.project, out);
        }
    }

    private void add(SiteCalendar days) {
        ProjectCalendar calendar = project.addCalendar();
        calendar.setName("Standard");
        for (DayOfWeek day : DayOfWeek.values()) {
            calendar.setWorkingDay(day, days.workingDays().contains(day.getValue()));
        }
        calendar.addDefaultCalendarHours();
        days.closures()
                .forEach(off ->
                        calendar.addCalendarException(off.from(), off.to()).setName(printable(off.name())));
        project.setDefaultCalendar(calendar);
    }

    private void add(FileTask source) {
        Task task = source.parentId() == null
                ? project.addTask()
                : get(source.parentId()).addTask();
        written.put(source.id(), task);
        boolean waits = waiting.contains(source.id());
        LocalDateTime finish = source.end().atTime(source.days() == 0 && !waits ? MORNING : endOfWork);
        LocalDateTime start = source.days() == 0 && source.start().equals(source.end())
                ? finish
                : source.start().atTime(MORNING);
        task.setName(printable(source.title()));
        task.setNotes(printable(source.notes()));
        task.setStart(start);
        task.setFinish(finish);
        task.setDuration(days(source.days(), source.elapsed()));
        task.setMilestone(source.milestone());
        if (source.progress().began() != null) {
            task.setActualStart(start);
        }
        if (source.progress().ended() != null) {
            task.setActualFinish(finish);
            task.setActualDuration(task.getDuration());
            task.setPercentageComplete(100);
        }
        task.setRemainingDuration(days(source.progress().ended() == null ? source.days() : 0, source.elapsed()));
        // MS Project would pull a task that waits for nothing to the project's start.
        if (!waits && !source.start().equals(source.bounds().notBefore())) {
            task.setTaskMode(TaskMode.MANUALLY_SCHEDULED);
        }
        if (source.parentId() != null) {
            get(source.parentId()).setTaskMode(TaskMode.AUTO_SCHEDULED);
        }
        constrain(task, source.bounds());
    }

    /** A task has room for one constraint, and the one that moves it goes first. */
    private static void constrain(Task task, FileTask.Bounds bounds) {
        if (bounds.notBefore() != null) {
            task.setConstraintType(
                    bounds.notBefore().equals(bounds.notAfter())
                            ? ConstraintType.MUST_START_ON
                            : ConstraintType.START_NO_EARLIER_THAN);
            task.setConstraintDate(bounds.notBefore().atTime(MORNING));
        } else if (bounds.notAfter() != null) {
            task.setConstraintType(ConstraintType.START_NO_LATER_THAN);
            task.setConstraintDate(bounds.notAfter().atTime(MORNING));
        }
        if (bounds.deadline() != null) {
            task.setDeadline(bounds.deadline().atTime(EVENING));
        }
    }

    private void add(FileLink link) {
        RelationType type = switch (link.dependencyType()) {
            case FINISH_TO_START -> RelationType.FINISH_START;
            case START_TO_START -> RelationType.START_START;
            case FINISH_TO_FINISH -> RelationType.FINISH_FINISH;
            case START_TO_FINISH -> RelationType.START_FINISH;
        };
        get(link.to())
                .addPredecessor(new Relation.Builder()
                        .predecessorTask(get(link.from()))
                        .type(type)
                        .lag(days(link.leadLagDays(), link.lagElapsed())));
    }

    /** XML has no way to write most control characters. */
    private static @Nullable String printable(@Nullable String text) {
        return text == null
                ? null
                : text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}\\p{Cs}]", " ");
    }

    private static Duration days(int count, boolean elapsed) {
        return Duration.getInstance(count, elapsed ? TimeUnit.ELAPSED_DAYS : TimeUnit.DAYS);
    }

    private Task get(int id) {
        return Objects.requireNonNull(written.get(id));
    }
}
