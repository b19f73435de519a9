package cornerstone.plan.planner;

import cornerstone.plan.calendar.WorkCalendars;
import cornerstone.plan.schedule.BeyondHorizonException;
import cornerstone.plan.schedule.CycleException;
import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.schedule.Link;
import cornerstone.plan.schedule.Schedule;
import cornerstone.plan.schedule.Step;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.error.ErrorDetails;
import cornerstone.platform.store.Remembered;
import cornerstone.platform.store.RememberedRows;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.project.settings.Settings;
import cornerstone.project.settings.SettingsService;
import cornerstone.project.settings.WorkingTimeChanged;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class Planner {
    private static final Remembered<List<Link>> DEPENDENCIES = new Remembered<>(
            sql -> List.copyOf(sql.list("select * from dependencies order by rowid", Planner::link)), "dependencies");

    /** The order of a plan's work items. */
    public static final String OLDEST_FIRST = "created_at, rowid";

    private static final RememberedRows<Step> STEPS =
            new RememberedRows<>("work_items", OLDEST_FIRST, sql -> Planner::undatedStep);

    private final Sql sql;
    private final SettingsService settings;
    private final WorkCalendars calendars;
    private final Clock clock;
    private final Event<Rescheduled> news;

    Planner(Sql sql, SettingsService settings, WorkCalendars calendars, Clock clock, Event<Rescheduled> news) {
        this.sql = sql;
        this.settings = settings;
        this.calendars = calendars;
        this.clock = clock;
        this.news = news;
    }

    public Plan load() {
        Iterator<Step> undated = STEPS.in(sql).iterator();
        return around(sql.list(
                "select start_date, end_date from work_items order by " + OLDEST_FIRST,
                row -> undated.next().storedAt(row.dateOrNull("start_date"), row.dateOrNull("end_date"))));
    }

    /** The rest of the plan, around these work items. */
    public Plan around(List<Step> workItems) {
        Settings project = settings.current();
        return new Plan(
                workItems,
                DEPENDENCIES.in(sql),
                MilestoneSteps.steps(sql),
                MilestoneSteps.links(sql),
                calendars.of(project.calendar()),
                LocalDate.ofInstant(clock.instant(), project.zone()));
    }

    /** Ends every change to the plan. It refuses a change that cannot be scheduled, which rolls that change back. */
    @Writes
    public void reschedule() {
        rescheduleAfter(null);
    }

    /** The same, after a change to one work item or to what it waits for. */
    @Writes
    public void rescheduleAfter(@Nullable String workItemId) {
        Plan plan = load();
        Schedule schedule = scheduleOrRefuse(plan);
        List<String> others = store(schedule).stream()
                .map(item -> item.step().id())
                .filter(id -> !id.equals(workItemId))
                .toList();
        news.fire(new Rescheduled(workItemId, others, plan.storedFinish(), plan.finishIn(schedule)));
    }

    @Writes
    void rollForward() {
        Plan plan = load();
        store(scheduleOrRefuse(plan));
        MissedDates.forgetMovedOn(sql, plan);
    }

    private List<Schedule.Placed> store(Schedule schedule) {
        List<Schedule.Placed> moved = Plan.movedBy(schedule);
        sql.updateEach(
                "update work_items set start_date = ?, end_date = ? where id = ?",
                moved,
                item -> List.of(item.start(), item.end(), item.step().id()));
        MissedDates.note(sql, schedule);
        return moved;
    }

    /** Someone has spoken about its dates, so what it missed before no longer counts. */
    public void forgetMissedDate(String workItemId) {
        MissedDates.forget(sql, workItemId);
    }

    void follow(@Observes WorkingTimeChanged change) {
        reschedule();
    }

    public Schedule scheduleOrRefuse(Plan plan) {
        try {
            return plan.schedule();
        } catch (CycleException cycle) {
            List<String> names =
                    cycle.stepIds().stream().map(titlesOf(cycle.stepIds())::get).toList();
            throw new ApiException(
                    ErrorCode.CONFLICT,
                    "These would wait for each other in a circle: " + String.join(", ", names),
                    ErrorDetails.ofCycle(
                            "CIRCULAR_DEPENDENCY",
                            cycle.stepIds().stream()
                                    .map(MilestoneSteps::recordIdOf)
                                    .toList(),
                            names));
        } catch (BeyondHorizonException tooFar) {
            throw ApiException.invalid("/", "beyond_horizon", "This would schedule work before 1900 or after 2400");
        }
    }

    /** The titles of at least these steps, by step id. */
    public Map<String, String> titlesOf(List<String> stepIds) {
        Map<String, String> titles = sql.byId(
                "select id, title from work_items where id in (select value from json_each(?))",
                row -> row.text("title"),
                stepIds);
        sql.forEach(
                "select id, title from milestones",
                row -> titles.put(MilestoneSteps.stepIdOf(row.integer("id")), row.text("title")));
        return titles;
    }

    public static List<Link> dependenciesIn(Sql sql) {
        return DEPENDENCIES.in(sql);
    }

    /** Reads a row of {@code dependencies}. */
    public static Link link(Row row) {
        return new Link(
                row.text("predecessor_id"),
                row.text("successor_id"),
                row.choice("dependency_type", DependencyType.class),
                row.integer("lead_lag_days"),
                row.flag("lag_elapsed"));
    }

    private static Step undatedStep(Row row) {
        return new Step(
                row.text("id"),
                row.choice("status", WorkStatus.class),
                row.integerOrNull("duration_days"),
                row.flag("elapsed"),
                null,
                null,
                row.dateOrNull("actual_start_date"),
                row.dateOrNull("actual_end_date"),
                row.dateOrNull("start_after"));
    }
}
