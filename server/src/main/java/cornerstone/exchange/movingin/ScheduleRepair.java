package cornerstone.exchange.movingin;

import cornerstone.plan.planner.MilestoneSteps;
import cornerstone.plan.planner.Planner;
import cornerstone.plan.schedule.BeyondHorizonException;
import cornerstone.plan.schedule.CycleException;
import cornerstone.plan.schedule.Schedule;
import cornerstone.platform.store.RecordType;
import cornerstone.site.journal.Journal;
import java.util.List;
import java.util.Map;

/** Makes the plan one that can be scheduled, schedules it, and reports the dates that this moved. */
record ScheduleRepair(Move move, Planner planner) {
    void run() {
        String query =
                "select id, coalesce(start_date, '') || ' – ' || coalesce(end_date, '') as dates from work_items where start_date is not null";
        Map<String, String> before = move.sql().byId(query, row -> row.text("dates"));
        boolean mended = true;
        while (mended) {
            mended = mendOneFault();
        }
        Journal.muted(planner::reschedule);
        move.sql().byId(query, row -> row.text("dates")).forEach((id, dates) -> {
            if (!dates.equals(before.getOrDefault(id, dates))) {
                move.note(Finding.of(Remark.RESCHEDULED, move.subject(RecordType.WORK_ITEM, id))
                        .changing(before.get(id), dates));
            }
        });
    }

    private boolean mendOneFault() {
        try {
            Schedule unused = planner.load().schedule();
            return false;
        } catch (CycleException circle) {
            return open(circle.stepIds());
        } catch (BeyondHorizonException tooFar) {
            return shorten(tooFar.stepId());
        }
    }

    /** The other program checks for circles only among work items, so a wait for a milestone is the link to give up. */
    private boolean open(List<String> circle) {
        int at = Math.max(
                0, circle.stream().map(MilestoneSteps::isMilestone).toList().indexOf(true));
        String awaited = circle.get(at);
        String waiting = circle.get((at + 1) % circle.size());
        move.note(Finding.of(Remark.CIRCLE_OPENED, move.subject(RecordType.WORK_ITEM, waiting))
                .changing(planner.titlesOf(circle).get(awaited), null));
        String command = MilestoneSteps.isMilestone(awaited)
                ? "delete from milestone_links where milestone_id = ? and work_item_id = ?"
                : "delete from dependencies where predecessor_id = ? and successor_id = ?";
        return move.sql().update(command, MilestoneSteps.recordIdOf(awaited), waiting) > 0;
    }

    /** Takes from a work item all that can carry it beyond the calendar. The new dates are reported with the others. */
    private boolean shorten(String id) {
        int lags = move.sql()
                .update("update dependencies set lead_lag_days = 0 where successor_id = ? and lead_lag_days <> 0", id);
        int items = move.sql().update("""
                update work_items set duration_days = null, start_date = null, end_date = null
                where id = ? and coalesce(duration_days, start_date, end_date) is not null""", id);
        return lags + items > 0;
    }
}
