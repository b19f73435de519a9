package cornerstone.exchange.projectfile;

import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.schedule.Step;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ImportProblem;
import cornerstone.project.settings.SiteCalendar;
import cornerstone.project.settings.SiteCalendar.Closure;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.MPXJException;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarException;
import org.mpxj.ProjectFile;
import org.mpxj.Relation;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.mpp.MPPReader;
import org.mpxj.mspdi.MSPDIReader;

/** Reads both formats of MS Project through MPXJ, and turns its minutes into days. */
final class MsProjectReader {
    /** Durations are stored in tenths of a minute, so a whole day may be off by a little. */
    private static final double TOLERANCE = 0.001;

    /** What some programs write where a task has no such date. */
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ProjectFile project;
    private final Warnings warnings;
    private final List<FileTask> tasks = new ArrayList<>();
    private final List<FileLink> links = new ArrayList<>();

    private MsProjectReader(ProjectFile project, Warnings warnings) {
        this.project = project;
        this.warnings = warnings;
    }

    static ScheduleFile xml(Path file, Warnings warnings) {
        return guarded(() -> {
            MSPDIReader reader = new MSPDIReader();
            reader.setIgnoreErrors(false);
            return new MsProjectReader(reader.read(file.toFile()), warnings).read();
        });
    }

    static ScheduleFile binary(Path file, Warnings warnings) {
        return guarded(() -> {
            try (POIFSFileSystem parts = new POIFSFileSystem(file.toFile(), true)) {
                if (!parts.getRoot().hasEntry("\1CompObj")
                        || !String.valueOf(MPPReader.getFileFormat(parts)).startsWith("MSProject.")) {
                    throw Refusals.notASchedule();
                }
                MPPReader reader = new MPPReader();
                reader.setReadPresentationData(false);
                ProjectFile project = reader.read(parts);
                if (project.getResources().stream().anyMatch(resource -> resource.getName() != null)) {
                    warnings.add(Warnings.Kind.RESOURCES_DROPPED);
                }
                return new MsProjectReader(project, warnings).read();
            }
        });
    }

    /** On a damaged file the library fails in any way at all. */
    private static ScheduleFile guarded(Callable<ScheduleFile> reading) {
        try {
            return reading.call();
        } catch (ApiException refusal) {
            throw refusal;
        } catch (Exception failure) {
            if (String.valueOf(failure.getMessage()).startsWith(MPXJException.PASSWORD_PROTECTED)) {
                throw ImportProblem.refusingFile("password_protected", "The file has a password. Save it without one.");
            }
            throw Refusals.damaged(0);
        }
    }

    private ScheduleFile read() {
        project.getChildTasks().forEach(task -> add(task, null));
        return new ScheduleFile(tasks, links, calendar());
    }

    private void add(Task task, @Nullable Integer parentId) {
        boolean isProject = Objects.equals(task.getUniqueID(), 0) && Objects.equals(task.getOutlineLevel(), 0);
        boolean isBlank = task.getNull() || (task.getName() == null && task.getStart() == null);
        if (isProject || isBlank) {
            task.getChildTasks().forEach(child -> add(child, parentId));
        } else if (!task.getActive()) {
            warnings.add(Warnings.Kind.INACTIVE, lineOf(task), titleOf(task));
        } else {
            tasks.add(taskOf(task, parentId));
            task.getPredecessors().forEach(relation -> links.add(linkOf(relation)));
            task.getChildTasks().forEach(child -> add(child, task.getUniqueID()));
        }
    }

    private FileTask taskOf(Task task, @Nullable Integer parentId) {
        LocalDate start = Stream.of(
                        task.getStart(),
                        task.getActualStart(),
                        project.getProjectProperties().getStartDate())
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> Refusals.outOfRange(lineOf(task), titleOf(task)))
                .toLocalDate();
        LocalDate end = dayOr(task.getFinish(), start);
        Duration duration = task.getDuration();
        double exact = duration == null ? daysWorked(start, end) : daysOf(duration);
        int days = (int) Math.ceil(exact - TOLERANCE);
        if (days - exact > TOLERANCE && !task.hasChildTasks()) {
            warnings.add(Warnings.Kind.ROUNDED, lineOf(task), titleOf(task));
        }
        return new FileTask(
                task.getUniqueID(),
                lineOf(task),
                parentId,
                titleOf(task),
                task.getNotes(),
                start,
                end,
                days,
                duration != null && isElapsed(duration),
                task.getMilestone() && days == 0,
                FileTask.Progress.of(
                        percentOf(task), dayOr(task.getActualStart(), start), dayOr(task.getActualFinish(), end)),
                boundsOf(task));
    }

    private long daysWorked(LocalDate start, LocalDate end) {
        List<Integer> week = week();
        return Stream.iterate(start, day -> !day.isAfter(end), day -> day.plusDays(1))
                .limit(2L * Step.MOST_DAYS)
                .filter(day -> week.contains(day.getDayOfWeek().getValue()))
                .count();
    }

    private static double percentOf(Task task) {
        if (dayOf(task.getActualFinish()) != null) {
            return 100;
        }
        double stated = task.getPercentageComplete() == null
                ? 0
                : task.getPercentageComplete().doubleValue();
        return dayOf(task.getActualStart()) == null ? stated : Math.max(1, stated);
    }

    private FileTask.Bounds boundsOf(Task task) {
        LocalDate deadline = dayOf(task.getDeadline());
        LocalDate day = dayOf(task.getConstraintDate());
        ConstraintType type = Objects.requireNonNullElse(task.getConstraintType(), ConstraintType.AS_SOON_AS_POSSIBLE);
        boolean early = type == ConstraintType.START_NO_EARLIER_THAN || type == ConstraintType.MUST_START_ON;
        boolean late = type == ConstraintType.START_NO_LATER_THAN || type == ConstraintType.MUST_START_ON;
        if ((!early && !late && type != ConstraintType.AS_SOON_AS_POSSIBLE)
                || (deadline != null && !task.getMilestone())) {
            warnings.add(Warnings.Kind.CONSTRAINT_DROPPED, lineOf(task), titleOf(task));
        }
        return new FileTask.Bounds(early ? day : null, late ? day : null, deadline);
    }

    private FileLink linkOf(Relation relation) {
        Task from = relation.getPredecessorTask();
        Task to = relation.getSuccessorTask();
        Duration lag = relation.getLag();
        double exact = lag.getUnits() == TimeUnit.PERCENT || lag.getUnits() == TimeUnit.ELAPSED_PERCENT
                ? (from.getDuration() == null ? 0 : daysOf(from.getDuration())) * lag.getDuration() / 100
                : daysOf(lag);
        if (Math.abs(exact - Math.rint(exact)) > TOLERANCE) {
            warnings.add(Warnings.Kind.ROUNDED, lineOf(to), titleOf(to));
        }
        DependencyType type = switch (relation.getType()) {
            case FINISH_START -> DependencyType.FINISH_TO_START;
            case START_START -> DependencyType.START_TO_START;
            case FINISH_FINISH -> DependencyType.FINISH_TO_FINISH;
            case START_FINISH -> DependencyType.START_TO_FINISH;
        };
        return new FileLink(from.getUniqueID(), to.getUniqueID(), type, (int) Math.floor(exact + 0.5), isElapsed(lag));
    }

    private double daysOf(Duration duration) {
        TimeUnit unit = isElapsed(duration) ? TimeUnit.ELAPSED_DAYS : TimeUnit.DAYS;
        return duration.convertUnits(unit, project.getProjectProperties()).getDuration();
    }

    private static boolean isElapsed(Duration duration) {
        return duration.getUnits().name().startsWith("ELAPSED");
    }

    private List<Integer> week() {
        ProjectCalendar calendar = project.getDefaultCalendar();
        List<Integer> days = Stream.of(DayOfWeek.values())
                .filter(day -> calendar != null && calendar.isWorkingDay(day))
                .map(DayOfWeek::getValue)
                .toList();
        return days.isEmpty() ? FileCalendars.MONDAY_TO_FRIDAY : days;
    }

    private SiteCalendar calendar() {
        List<Closure> closures = new ArrayList<>();
        List<Integer> week = week();
        ProjectCalendar calendar = project.getDefaultCalendar();
        for (ProjectCalendarException stated :
                calendar == null ? List.<ProjectCalendarException>of() : calendar.getCalendarExceptions()) {
            for (ProjectCalendarException days : stated.getExpandedExceptions()) {
                if (!days.getWorking() && closures.size() < 10 * FileCalendars.MOST_CLOSURES) {
                    closures.add(new Closure(days.getFromDate(), days.getToDate(), stated.getName()));
                } else if (!days.getWorking()
                        || !week.contains(days.getFromDate().getDayOfWeek().getValue())) {
                    warnings.add(Warnings.Kind.DAYS_DROPPED);
                }
            }
        }
        return new SiteCalendar(week, null, closures);
    }

    private static LocalDate dayOr(@Nullable LocalDateTime moment, LocalDate byDefault) {
        return Objects.requireNonNullElse(dayOf(moment), byDefault);
    }

    private static @Nullable LocalDate dayOf(@Nullable LocalDateTime moment) {
        return moment == null || moment.equals(NO_DATE) ? null : moment.toLocalDate();
    }

    private static int lineOf(Task task) {
        return Objects.requireNonNullElse(task.getID(), 0);
    }

    private static String titleOf(Task task) {
        return Objects.requireNonNullElse(task.getName(), "");
    }
}
