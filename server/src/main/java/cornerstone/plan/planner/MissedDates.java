package cornerstone.plan.planner;

import cornerstone.plan.schedule.Schedule;
import cornerstone.plan.schedule.WorkCalendar;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.store.Sql;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Remembers when late work was due, until someone changes its timing or it is no longer held at today. */
public final class MissedDates {
    public record Missed(
            String id,
            String title,
            WorkStatus status,
            @Nullable String vendorId,
            LocalDate day) {}

    private static final String HELD_UNTIL =
            "iif(status = 'NOT_STARTED', start_date, end_date) <= ? and status <> 'COMPLETED'";

    private MissedDates() {}

    public static List<Missed> in(Sql sql, WorkCalendar calendar, LocalDate today) {
        return sql.list(
                "select w.id, title, status, assigned_vendor_id, day from missed_dates join work_items w on w.id = work_item_id where "
                        + HELD_UNTIL,
                row -> new Missed(
                        row.text("id"),
                        row.text("title"),
                        row.choice("status", WorkStatus.class),
                        row.textOrNull("assigned_vendor_id"),
                        row.date("day")),
                nextWorkday(calendar, today));
    }

    static void forget(Sql sql, String workItemId) {
        sql.update("delete from missed_dates where work_item_id = ?", workItemId);
    }

    static void note(Sql sql, Schedule schedule) {
        sql.updateEach(
                "insert or ignore into missed_dates (work_item_id, day) values (?, ?)",
                schedule.missedDays().entrySet().stream()
                        .filter(late -> !MilestoneSteps.isMilestone(late.getKey()))
                        .toList(),
                late -> List.of(late.getKey(), late.getValue()));
    }

    static void forgetMovedOn(Sql sql, Plan plan) {
        sql.update(
                "delete from missed_dates where work_item_id not in (select id from work_items where " + HELD_UNTIL
                        + ")",
                nextWorkday(plan.calendar(), plan.today()));
    }

    private static LocalDate nextWorkday(WorkCalendar calendar, LocalDate today) {
        return LocalDate.ofEpochDay(calendar.onOrAfter((int) today.toEpochDay()));
    }
}
