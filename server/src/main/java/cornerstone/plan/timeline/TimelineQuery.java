package cornerstone.plan.timeline;

import cornerstone.plan.dependency.DependencyView;
import cornerstone.plan.planner.Plan;
import cornerstone.plan.planner.Planner;
import cornerstone.plan.schedule.Floats;
import cornerstone.plan.schedule.Schedule;
import cornerstone.plan.schedule.Step;
import cornerstone.plan.timeline.Timeline.DateRange;
import cornerstone.plan.timeline.Timeline.TimelineItem;
import cornerstone.plan.workitem.WorkCore;
import cornerstone.platform.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

@ApplicationScoped
class TimelineQuery {
    private final Sql sql;
    private final Planner planner;

    TimelineQuery(Sql sql, Planner planner) {
        this.sql = sql;
        this.planner = planner;
    }

    @Transactional
    Timeline timeline() {
        Plan plan = planner.load();
        Schedule schedule = plan.schedule();
        Floats floats = schedule.floats();
        List<TimelineItem> items = sql.list(
                "select * from work_items order by created_at, rowid",
                row -> new TimelineItem(
                        WorkCore.of(row),
                        row.dateOrNull("start_after"),
                        row.dateOrNull("start_before"),
                        floats.floatOf(row.text("id"))));
        LocalDate start = items.stream()
                .map(item -> item.core().startDate())
                .min(Comparator.naturalOrder())
                .orElse(null);
        LocalDate finish = items.stream()
                .map(item -> item.core().endDate())
                .max(Comparator.naturalOrder())
                .orElse(null);
        return new Timeline(
                items,
                plan.dependencies().stream().map(DependencyView::of).toList(),
                schedule.network().steps().stream()
                        .map(Step::id)
                        .filter(floats::isCritical)
                        .toList(),
                start == null || finish == null ? null : new DateRange(start, finish),
                plan.today(),
                finish);
    }
}
