package cornerstone.plan.whatif;

import cornerstone.plan.calendar.WorkCalendars;
import cornerstone.plan.milestone.MilestoneQueries;
import cornerstone.plan.milestone.MilestoneSummary;
import cornerstone.plan.planner.Plan;
import cornerstone.plan.planner.Planner;
import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.schedule.Link;
import cornerstone.plan.schedule.Schedule;
import cornerstone.plan.schedule.Step;
import cornerstone.plan.schedule.WorkCalendar;
import cornerstone.plan.whatif.Preview.MilestoneShift;
import cornerstone.plan.whatif.Preview.MovedItem;
import cornerstone.plan.workitem.TrialChanges;
import cornerstone.plan.workitem.WorkItemQueries;
import cornerstone.project.settings.CalendarFields;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

@ApplicationScoped
@Transactional
class WhatIf {
    private final Planner planner;
    private final TrialChanges trials;
    private final WorkCalendars calendars;
    private final WorkItemQueries workItems;
    private final MilestoneQueries milestones;

    WhatIf(
            Planner planner,
            TrialChanges trials,
            WorkCalendars calendars,
            WorkItemQueries workItems,
            MilestoneQueries milestones) {
        this.planner = planner;
        this.trials = trials;
        this.calendars = calendars;
        this.workItems = workItems;
        this.milestones = milestones;
    }

    Preview preview(PreviewRequest request) {
        Plan plan = planner.load();
        Map<String, Step> changed = trials.stepsAfter(request.changes(), plan.today());
        WorkCalendar calendar = request.calendar().isSent()
                ? calendars.of(
                        request.calendar().value().map(CalendarFields::checked).orElse(null))
                : plan.calendar();
        Schedule before = plan.schedule();
        Plan linked = request.link().value().map(this::checked).map(plan::plus).orElse(plan);
        Schedule after = planner.scheduleOrRefuse(linked.with(
                plan.workItems().stream()
                        .map(item -> changed.getOrDefault(item.id(), item))
                        .toList(),
                calendar));

        List<MovedItem> moved = plan.workItems().stream()
                .map(Step::id)
                .filter(id -> !before.startOf(id).equals(after.startOf(id))
                        || !before.endOf(id).equals(after.endOf(id)))
                .map(id -> new MovedItem(id, before.startOf(id), before.endOf(id), after.startOf(id), after.endOf(id)))
                .toList();
        Map<Integer, LocalDate> projected = plan.projectedDatesIn(after);
        List<MilestoneShift> shifts = milestones.all().stream()
                .map(MilestoneSummary::core)
                .map(milestone -> new MilestoneShift(
                        milestone.id(),
                        milestone.targetDate(),
                        milestone.projectedDate(),
                        projected.get(milestone.id())))
                .toList();
        return new Preview(
                plan.finishIn(before),
                plan.finishIn(after),
                moved,
                shifts,
                DateReason.of(List.copyOf(changed.keySet()), after, planner));
    }

    private Link checked(TrialLink link) {
        workItems.requireExisting(link.predecessorId());
        workItems.requireExisting(link.successorId());
        return new Link(link.predecessorId(), link.successorId(), DependencyType.FINISH_TO_START, 0, false);
    }

    /** The work item first, then what it waits for, and so on back to a step that waits for nothing. */
    List<DateReason> chainBehind(String workItemId) {
        workItems.requireExisting(workItemId);
        Schedule schedule = planner.load().schedule();
        List<String> chain = new ArrayList<>(List.of(workItemId));
        for (int last = 0; last < chain.size(); last++) {
            schedule.drivingLinkOf(chain.get(last)).ifPresent(link -> chain.add(link.predecessorId()));
        }
        return DateReason.of(chain, schedule, planner);
    }
}
