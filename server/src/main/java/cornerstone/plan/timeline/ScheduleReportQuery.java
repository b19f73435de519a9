package cornerstone.plan.timeline;

import cornerstone.plan.planner.Plan;
import cornerstone.plan.planner.Planner;
import cornerstone.plan.schedule.Floats;
import cornerstone.plan.schedule.Schedule;
import cornerstone.plan.schedule.Step;
import cornerstone.plan.timeline.ScheduleReport.ScheduleWarning;
import cornerstone.plan.timeline.ScheduleReport.ScheduledItem;
import cornerstone.plan.timeline.ScheduleReport.WarningType;
import cornerstone.plan.timeline.ScheduleRequest.ScheduleMode;
import cornerstone.plan.workitem.WorkItemQueries;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

@ApplicationScoped
class ScheduleReportQuery {
    private final Sql sql;
    private final Planner planner;
    private final WorkItemQueries workItems;

    ScheduleReportQuery(Sql sql, Planner planner, WorkItemQueries workItems) {
        this.sql = sql;
        this.planner = planner;
        this.workItems = workItems;
    }

    @Transactional
    ScheduleReport report(ScheduleRequest request) {
        Schedule schedule = planner.load().schedule();
        Floats floats =
                request.mode() == ScheduleMode.FULL ? schedule.floats() : schedule.floatsFrom(anchorOf(request));
        List<Step> reported = Plan.workItemsInOrder(schedule)
                .filter(step -> floats.includes(step.id()))
                .toList();
        return new ScheduleReport(
                reported.stream().map(step -> item(step, schedule, floats)).toList(),
                reported.stream().map(Step::id).filter(floats::isCritical).toList(),
                warnings(reported, schedule));
    }

    private String anchorOf(ScheduleRequest request) {
        String anchor = request.anchorWorkItemId();
        if (anchor == null || anchor.isEmpty()) {
            throw ApiException.invalid(
                    "/anchorWorkItemId", "required", "A cascade needs the work item that it starts from");
        }
        workItems.requireExisting(anchor);
        return anchor;
    }

    private static ScheduledItem item(Step step, Schedule schedule, Floats floats) {
        String id = step.id();
        return new ScheduledItem(
                id,
                step.storedStart(),
                step.storedEnd(),
                schedule.startOf(id),
                schedule.endOf(id),
                floats.latestStartOf(id),
                floats.latestFinishOf(id),
                floats.floatOf(id),
                floats.isCritical(id),
                schedule.isLate(id));
    }

    private List<ScheduleWarning> warnings(List<Step> reported, Schedule schedule) {
        Map<String, LocalDate> deadlines = sql.byId(
                "select id, start_before from work_items where start_before is not null",
                row -> row.date("start_before"));
        List<ScheduleWarning> warnings = new ArrayList<>();
        for (Step step : reported) {
            if (step.durationDays() == null) {
                warnings.add(new ScheduleWarning(step.id(), WarningType.NO_DURATION, "It has no duration"));
            }
            LocalDate deadline = deadlines.get(step.id());
            if (deadline != null
                    && step.actualStart() == null
                    && schedule.startOf(step.id()).isAfter(deadline)) {
                warnings.add(new ScheduleWarning(
                        step.id(), WarningType.START_BEFORE_VIOLATED, "It starts later than " + deadline));
            }
        }
        return warnings;
    }
}
