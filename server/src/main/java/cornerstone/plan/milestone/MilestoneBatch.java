package cornerstone.plan.milestone;

import cornerstone.account.user.CurrentUser;
import cornerstone.plan.planner.MilestoneRole;
import cornerstone.plan.planner.Planner;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.project.settings.SettingsService;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Creates many milestones with their links in linear time: the plan is scheduled once, at the end. */
@ApplicationScoped
public class MilestoneBatch {
    /** With the role of each linked work item, by its id. */
    public record LinkedMilestone(MilestoneFields fields, Map<String, MilestoneRole> work) {}

    private final Milestones milestones;
    private final Sql sql;
    private final Planner planner;
    private final SettingsService settings;
    private final CurrentUser currentUser;
    private final Clock clock;

    MilestoneBatch(
            Milestones milestones,
            Sql sql,
            Planner planner,
            SettingsService settings,
            CurrentUser currentUser,
            Clock clock) {
        this.milestones = milestones;
        this.sql = sql;
        this.planner = planner;
        this.settings = settings;
        this.currentUser = currentUser;
        this.clock = clock;
    }

    /** The caller vouches for the work items. */
    @Writes
    public void create(List<LinkedMilestone> all) {
        ZoneId zone = settings.current().zone();
        List<List<?>> links = new ArrayList<>();
        for (LinkedMilestone linked : all) {
            Milestone milestone = Milestone.by(currentUser.id()).apply(linked.fields(), clock.instant(), zone);
            milestones.persist(milestone);
            linked.work().forEach((workItemId, role) -> links.add(List.of(milestone.id(), workItemId, role)));
        }
        sql.updateEach(
                "insert into milestone_links (milestone_id, work_item_id, kind) values (?, ?, ?)", links, link -> link);
        planner.reschedule();
    }
}
