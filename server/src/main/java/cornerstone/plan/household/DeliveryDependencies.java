package cornerstone.plan.household;

import cornerstone.plan.milestone.MilestoneQueries;
import cornerstone.plan.workitem.WorkItemQueries;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** What deliveries wait for. They never move work or milestones, so nothing here reschedules. */
@ApplicationScoped
public class DeliveryDependencies {
    private final Sql sql;
    private final HouseholdQueries items;
    private final WorkItemQueries workItems;
    private final MilestoneQueries milestones;

    DeliveryDependencies(Sql sql, HouseholdQueries items, WorkItemQueries workItems, MilestoneQueries milestones) {
        this.sql = sql;
        this.items = items;
        this.workItems = workItems;
        this.milestones = milestones;
    }

    @Transactional
    List<HouseholdRef> waitingFor(PredecessorId predecessor) {
        requireExisting(predecessor);
        return items.deliveries(Where.ANY.and(
                "h.id in (select household_item_id from household_dependencies where "
                        + predecessor.predecessorType().column + " = ?)",
                predecessor.predecessorId()));
    }

    @Writes
    public HouseholdDependency add(String itemId, PredecessorId predecessor) {
        items.requireExisting(itemId);
        requireExisting(predecessor);
        if (sql.update(
                        "insert into household_dependencies (household_item_id, " + predecessor.predecessorType().column
                                + ") values (?, ?) on conflict do nothing",
                        itemId,
                        predecessor.predecessorId())
                == 0) {
            throw ApiException.conflict("DUPLICATE_DEPENDENCY", "The delivery waits for this already");
        }
        List<HouseholdDependency> all = items.dependenciesOf(itemId);
        return all.get(all.size() - 1);
    }

    @Writes
    void remove(String itemId, PredecessorId predecessor) {
        if (sql.update(
                        "delete from household_dependencies where household_item_id = ? and "
                                + predecessor.predecessorType().column + " = ?",
                        itemId,
                        predecessor.predecessorId())
                == 0) {
            throw ApiException.notFound("dependency");
        }
    }

    private void requireExisting(PredecessorId predecessor) {
        String id = predecessor.predecessorId();
        if (predecessor.predecessorType() == PredecessorType.WORK_ITEM) {
            workItems.requireExisting(id);
        } else if (id.matches("[0-9]{1,9}")) {
            milestones.requireExisting(Integer.parseInt(id));
        } else {
            throw ApiException.notFound("milestone");
        }
    }
}
