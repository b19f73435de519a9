package cornerstone.plan.planner;

import cornerstone.plan.schedule.BeyondHorizonException;
import cornerstone.plan.schedule.CycleException;
import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.schedule.Link;
import cornerstone.plan.schedule.Schedule;
import cornerstone.plan.schedule.Step;
import cornerstone.plan.schedule.WorkCalendar;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.error.ErrorDetails;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

@ApplicationScoped
public class Planner {
    private final Sql sql;
    private final Clock clock;

    Planner(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    public LocalDate today() {
        return LocalDate.now(clock);
    }

    public Plan load() {
        List<Step> workItems = sql.list("""
                select id, status, duration_days, start_date, end_date, actual_start_date, actual_end_date, start_after
                from work_items order by created_at, rowid
                """, Planner::step);
        return new Plan(
                workItems,
                sql.list("select * from dependencies order by rowid", Planner::link),
                WorkCalendar.EVERY_DAY,
                today());
    }

    /** Ends every change to the plan. It refuses a change that cannot be scheduled, which rolls that change back. */
    @Writes
    public void reschedule() {
        Plan plan = load();
        Schedule schedule = scheduleOrRefuse(plan);
        List<Step> moved = plan.workItems().stream()
                .filter(item -> !schedule.startOf(item.id()).equals(item.storedStart())
                        || !schedule.endOf(item.id()).equals(item.storedEnd()))
                .toList();
        sql.updateEach(
                "update work_items set start_date = ?, end_date = ? where id = ?",
                moved,
                item -> List.of(schedule.startOf(item.id()), schedule.endOf(item.id()), item.id()));
    }

    private Schedule scheduleOrRefuse(Plan plan) {
        try {
            return plan.schedule();
        } catch (CycleException cycle) {
            Map<String, String> titles = sql.byId("select id, title from work_items", row -> row.text("title"));
            List<String> names = cycle.stepIds().stream().map(titles::get).toList();
            throw new ApiException(
                    ErrorCode.CONFLICT,
                    "These would wait for each other in a circle: " + String.join(", ", names),
                    new ErrorDetails(List.of(), "CIRCULAR_DEPENDENCY", cycle.stepIds(), names));
        } catch (BeyondHorizonException tooFar) {
            throw ApiException.invalid("/", "beyond_horizon", "This would schedule work before 1900 or after 2400");
        }
    }

    private static Step step(Row row) {
        return new Step(
                row.text("id"),
                row.choice("status", WorkStatus.class),
                row.integerOrNull("duration_days"),
                false,
                row.dateOrNull("start_date"),
                row.dateOrNull("end_date"),
                row.dateOrNull("actual_start_date"),
                row.dateOrNull("actual_end_date"),
                row.dateOrNull("start_after"));
    }

    /** Reads a row of {@code dependencies}. */
    public static Link link(Row row) {
        return new Link(
                row.text("predecessor_id"),
                row.text("successor_id"),
                row.choice("dependency_type", DependencyType.class),
                row.integer("lead_lag_days"),
                false);
    }
}
