package cornerstone.exchange.projectfile;

import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.error.ImportProblem;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file says, by the ids written in it, and shifted if that was asked for.
 *
 * @param tasks without the summaries
 * @param links also those of summaries
 * @param milestones how many of the tasks become milestones
 * @param finish when the last task ends once it is scheduled here
 */
public record ImportedSchedule(
        List<ImportedTask> tasks,
        List<ImportedLink> links,
        List<ImportProblem> warnings,
        int milestones,
        LocalDate finish) {

    public record ImportedTask(
            int sourceId,
            String title,
            @Nullable String phase,
            LocalDate startDate,
            LocalDate endDate,
            int durationDays,
            boolean milestone,
            WorkStatus status) {}

    public record ImportedLink(int from, int to, DependencyType dependencyType, int leadLagDays) {}

    static ImportedSchedule of(Arrival arrival, Warnings warnings) {
        return new ImportedSchedule(
                arrival.tasks.stream()
                        .map(task -> new ImportedTask(
                                task.id(),
                                task.title(),
                                arrival.outline.phaseOf(task),
                                task.start(),
                                task.end(),
                                task.days(),
                                arrival.isMilestone(task.id()),
                                task.progress().status()))
                        .toList(),
                arrival.outline.statedLinks().stream()
                        .map(link ->
                                new ImportedLink(link.from(), link.to(), link.dependencyType(), link.leadLagDays()))
                        .toList(),
                warnings.list(),
                arrival.milestoneCount(),
                arrival.finish);
    }
}
