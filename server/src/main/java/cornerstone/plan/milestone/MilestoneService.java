package cornerstone.plan.milestone;

import cornerstone.account.user.CurrentUser;
import cornerstone.plan.planner.Planner;
import cornerstone.platform.store.Writes;
import cornerstone.project.settings.SettingsService;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.List;

@ApplicationScoped
public class MilestoneService {
    private final Milestones milestones;
    private final MilestoneQueries queries;
    private final MilestoneLinks links;
    private final Planner planner;
    private final SettingsService settings;
    private final CurrentUser currentUser;
    private final Clock clock;

    MilestoneService(
            Milestones milestones,
            MilestoneQueries queries,
            MilestoneLinks links,
            Planner planner,
            SettingsService settings,
            CurrentUser currentUser,
            Clock clock) {
        this.milestones = milestones;
        this.queries = queries;
        this.links = links;
        this.planner = planner;
        this.settings = settings;
        this.currentUser = currentUser;
        this.clock = clock;
    }

    @Writes
    public MilestoneView create(MilestoneFields fields) {
        int id = store(Milestone.by(currentUser.id()), fields);
        links.addKnownContributors(id, fields.workItemIds().or(List.of()));
        planner.reschedule();
        return queries.detail(id);
    }

    @Writes
    public MilestoneView update(int id, MilestoneFields fields) {
        store(milestones.existing(id), fields);
        planner.reschedule();
        return queries.detail(id);
    }

    @Writes
    void delete(int id) {
        milestones.delete(milestones.existing(id));
        planner.reschedule();
    }

    private int store(Milestone milestone, MilestoneFields fields) {
        milestones.persistAndFlush(
                milestone.apply(fields, clock.instant(), settings.current().zone()));
        return milestone.id();
    }
}
