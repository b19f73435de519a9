package cornerstone.plan.planner;

import cornerstone.plan.schedule.Link;
import cornerstone.plan.schedule.Network;
import cornerstone.plan.schedule.Schedule;
import cornerstone.plan.schedule.Scheduler;
import cornerstone.plan.schedule.Step;
import cornerstone.plan.schedule.WorkCalendar;
import java.time.LocalDate;
import java.util.List;

/** All that scheduling needs, as it is stored. */
public record Plan(List<Step> workItems, List<Link> dependencies, WorkCalendar calendar, LocalDate today) {
    public Schedule schedule() {
        return Scheduler.schedule(new Network(workItems, dependencies), calendar, today);
    }
}
