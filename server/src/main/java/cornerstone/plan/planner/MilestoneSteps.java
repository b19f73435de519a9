package cornerstone.plan.planner;

import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.schedule.Link;
import cornerstone.plan.schedule.Step;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.store.Sql;
import java.time.LocalDate;
import java.util.List;

/** How milestones take part in the schedule: as steps of no days, after their contributors and before what waits. */
public final class MilestoneSteps {
    private static final String PREFIX = "milestone:";

    private MilestoneSteps() {}

    public static String stepIdOf(int milestoneId) {
        return PREFIX + milestoneId;
    }

    public static boolean isMilestone(String stepId) {
        return stepId.startsWith(PREFIX);
    }

    public static int milestoneIdOf(String stepId) {
        return Integer.parseInt(recordIdOf(stepId));
    }

    /** The id of the work item or milestone behind a step, as the API shows it. */
    public static String recordIdOf(String stepId) {
        return isMilestone(stepId) ? stepId.substring(PREFIX.length()) : stepId;
    }

    static List<Step> steps(Sql sql) {
        return sql.list(
                "select id, target_date, completed_on from milestones where id in (select milestone_id from milestone_links)",
                row -> {
                    LocalDate reached = row.dateOrNull("completed_on");
                    return new Step(
                            stepIdOf(row.integer("id")),
                            reached == null ? WorkStatus.NOT_STARTED : WorkStatus.COMPLETED,
                            0,
                            false,
                            row.date("target_date"),
                            null,
                            reached,
                            reached,
                            null);
                });
    }

    static List<Link> links(Sql sql) {
        return sql.list("select * from milestone_links order by rowid", row -> {
            String milestone = stepIdOf(row.integer("milestone_id"));
            String item = row.text("work_item_id");
            boolean waits = row.choice("kind", MilestoneRole.class) == MilestoneRole.WAITS;
            return new Link(
                    waits ? milestone : item, waits ? item : milestone, DependencyType.FINISH_TO_START, 0, false);
        });
    }
}
