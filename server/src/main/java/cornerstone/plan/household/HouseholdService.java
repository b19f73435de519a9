package cornerstone.plan.household;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.store.Writes;
import cornerstone.project.reference.ReferenceCheck;
import cornerstone.project.settings.SettingsService;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class HouseholdService {
    private final HouseholdItems items;
    private final HouseholdCategories categories;
    private final HouseholdQueries queries;
    private final ReferenceCheck references;
    private final SettingsService settings;
    private final CurrentUser currentUser;

    HouseholdService(
            HouseholdItems items,
            HouseholdCategories categories,
            HouseholdQueries queries,
            ReferenceCheck references,
            SettingsService settings,
            CurrentUser currentUser) {
        this.items = items;
        this.categories = categories;
        this.queries = queries;
        this.references = references;
        this.settings = settings;
        this.currentUser = currentUser;
    }

    @Writes
    public HouseholdItemView create(HouseholdItemFields fields) {
        checkReferences(fields);
        return queries.detail(
                items.save(HouseholdItem.of(fields, currentUser.id())).id());
    }

    @Writes
    HouseholdItemView update(String id, HouseholdItemFields fields) {
        HouseholdItem item = items.existing(id);
        checkReferences(fields);
        item.change(fields, settings.today());
        return queries.detail(id);
    }

    @Writes
    void delete(String id) {
        items.delete(items.existing(id));
    }

    private void checkReferences(HouseholdItemFields fields) {
        fields.category().value().ifPresent(id -> categories.referenced(id, "/category"));
        references.vendor(fields.vendorId(), "/vendorId");
        references.area(fields.areaId(), "/areaId");
    }
}
