package cornerstone.plan.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Builds a network whose steps have their names as ids. */
final class PlanBuilder {
    private final List<Step> steps = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    static PlanBuilder aPlan() {
        return new PlanBuilder();
    }

    PlanBuilder item(String name, int days) {
        return step(new Step(name, WorkStatus.NOT_STARTED, days, false, null, null, null, null, null));
    }

    PlanBuilder step(Step step) {
        steps.add(step);
        return this;
    }

    PlanBuilder link(String from, DependencyType type, String to, int lag) {
        return link(new Link(from, to, type, lag, false));
    }

    PlanBuilder link(Link link) {
        links.add(link);
        return this;
    }

    Schedule scheduledOn(LocalDate today, WorkCalendar calendar) {
        return Scheduler.schedule(new Network(steps, links), calendar, today);
    }
}
