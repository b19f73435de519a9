package cornerstone.exchange.projectfile;

import cornerstone.plan.schedule.Schedule;
import cornerstone.plan.schedule.WorkCalendar;
import cornerstone.platform.Text;
import cornerstone.platform.error.ImportProblem;
import cornerstone.platform.wire.Scalars;
import cornerstone.project.settings.SiteCalendar;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a file's plan would lie in this project: on which calendar, on which days, and what becomes a milestone. */
final class Arrival {
    final Outline outline;
    final List<FileTask> tasks;
    final List<FileLink> links;
    final @Nullable SiteCalendar calendar;
    final LocalDate finish;

    private final Set<Integer> milestones = new HashSet<>();
    private final Set<Integer> heldBack;
    private final Warnings warnings;

    /** What an import needs to know of the project. */
    record Project(@Nullable SiteCalendar calendar, List<String> titles, int mostWorkItems, LocalDate today) {}

    Arrival(ScheduleFile file, Project project, @Nullable LocalDate startOn, Warnings warnings) {
        this.warnings = warnings;
        outline = new Outline(file, warnings);
        List<FileTask> stated = outline.tasks();
        LocalDate first = stated.stream()
                .map(FileTask::start)
                .min(Comparator.naturalOrder())
                .orElseThrow(() -> ImportProblem.refusingFile("no_tasks", "The file has no tasks."));
        links = outline.linksBetweenTasks((long) project.mostWorkItems() * Refusals.LINKS_PER_TASK);
        chooseMilestones(stated, links);
        if (project.titles().size() + stated.size() - milestones.size() > project.mostWorkItems()) {
            throw Refusals.tooManyTasks(project.mostWorkItems());
        }

        SiteCalendar ofFile = FileCalendars.tidied(file.calendar(), warnings);
        calendar = project.titles().isEmpty()
                ? FileCalendars.adopting(ofFile, project.calendar(), warnings)
                : project.calendar();
        WorkCalendar theirs = FileCalendars.counting(ofFile);
        WorkCalendar ours = FileCalendars.counting(calendar);
        tasks = startOn == null
                ? stated
                : moved(stated, FileCalendars.shift(theirs, first, calendar == null ? theirs : ours, startOn));

        // Where every day counts, the links alone would close up the file's weekends.
        Trial trial = new Trial(tasks, links, ours);
        heldBack = (calendar == null ? trial : new Trial(stated, links, theirs)).heldBack();
        Schedule undisturbed = trial.schedule(this::notBefore, Trial.LONG_AGO);
        Schedule fromToday = trial.schedule(this::notBefore, project.today());
        finish = fromToday
                .placed()
                .map(Schedule.Placed::end)
                .max(Comparator.naturalOrder())
                .orElseThrow();

        if (!project.titles().isEmpty()
                && FileCalendars.differ(theirs, ours, startOn == null ? first : startOn, finish)) {
            warnings.add(Warnings.Kind.CALENDAR_KEPT);
        }
        warnOfChanges(project, undisturbed, fromToday);
    }

    boolean isMilestone(int taskId) {
        return milestones.contains(taskId);
    }

    int milestoneCount() {
        return milestones.size();
    }

    @Nullable
    LocalDate notBefore(FileTask task) {
        if (isMilestone(task.id())) {
            return null;
        }
        LocalDate stated = task.bounds().notBefore();
        return heldBack.contains(task.id()) && (stated == null || stated.isBefore(task.start()))
                ? task.start()
                : stated;
    }

    @Nullable
    LocalDate notAfter(FileTask task) {
        LocalDate earliest = notBefore(task);
        LocalDate latest = task.bounds().notAfter();
        return earliest != null && latest != null && latest.isBefore(earliest) ? earliest : latest;
    }

    private static List<FileTask> moved(List<FileTask> stated, UnaryOperator<LocalDate> shift) {
        List<FileTask> moved = stated.stream().map(task -> task.moved(shift)).toList();
        for (FileTask task : moved) {
            if (!task.dates().allMatch(Scalars::isInRange)) {
                throw Refusals.outOfRange(task.line(), task.title());
            }
        }
        return moved;
    }

    /** Our milestones are linked to work only, and plainly. Of two in a row the later one stays, as the greater goal. */
    private void chooseMilestones(List<FileTask> stated, List<FileLink> all) {
        stated.stream().filter(FileTask::milestone).forEach(task -> milestones.add(task.id()));
        for (FileLink link : all) {
            if (!link.isPlain()) {
                milestones.remove(link.from());
                milestones.remove(link.to());
            }
        }
        for (FileLink link : all) {
            if (isMilestone(link.to())) {
                milestones.remove(link.from());
            }
        }
        stated.stream()
                .filter(task -> task.milestone() && !isMilestone(task.id()))
                .forEach(task -> warnings.add(Warnings.Kind.MILESTONE_AS_WORK, task));
    }

    private void warnOfChanges(Project project, Schedule undisturbed, Schedule fromToday) {
        Set<String> known = project.titles().stream().map(Text::fold).collect(Collectors.toSet());
        for (FileTask task : tasks) {
            String id = Trial.idOf(task);
            boolean endCounts = calendar != null && !task.elapsed();
            if (task.days() > 0
                    && (!undisturbed.startOf(id).equals(task.start())
                            || (endCounts && !undisturbed.endOf(id).equals(task.end())))) {
                warnings.add(Warnings.Kind.DATES_DIFFER, task);
            }
            if (!isMilestone(task.id()) && undisturbed.endOf(id).isBefore(fromToday.endOf(id))) {
                warnings.add(Warnings.Kind.IN_THE_PAST, task);
            }
            if (known.contains(Text.fold(task.title()))) {
                warnings.add(Warnings.Kind.ALREADY_THERE, task);
            }
        }
    }
}
