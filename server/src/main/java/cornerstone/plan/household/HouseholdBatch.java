package cornerstone.plan.household;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Stream;

/** Creates many household items in linear time. The caller vouches for their references. */
@ApplicationScoped
public class HouseholdBatch {
    private final HouseholdItems items;
    private final CurrentUser currentUser;

    HouseholdBatch(HouseholdItems items, CurrentUser currentUser) {
        this.items = items;
        this.currentUser = currentUser;
    }

    /** Refuses what creating it would refuse, other than its references. */
    public static void check(HouseholdItemFields fields) {
        HouseholdItem.of(fields, "");
    }

    /** Answers the new ids, in order. */
    @Writes
    public List<String> create(Stream<HouseholdItemFields> all) {
        String author = currentUser.id();
        return items.saveAll(all.map(fields -> HouseholdItem.of(fields, author)));
    }
}
