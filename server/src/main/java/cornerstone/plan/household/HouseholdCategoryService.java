package cornerstone.plan.household;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

@ApplicationScoped
class HouseholdCategoryService {
    private final HouseholdCategories categories;
    private final HouseholdItems items;

    HouseholdCategoryService(HouseholdCategories categories, HouseholdItems items) {
        this.categories = categories;
        this.items = items;
    }

    @Transactional
    List<HouseholdCategoryView> list() {
        return categories.inOrder(null).stream().map(HouseholdCategory::view).toList();
    }

    @Transactional
    HouseholdCategoryView get(String id) {
        return categories.existing(id).view();
    }

    @Writes
    HouseholdCategoryView create(HouseholdCategoryFields fields) {
        return categories.saveUnique(new HouseholdCategory().apply(fields)).view();
    }

    @Writes
    HouseholdCategoryView update(String id, HouseholdCategoryFields fields) {
        return categories.saveUnique(categories.existing(id).apply(fields)).view();
    }

    @Writes
    void delete(String id) {
        HouseholdCategory category = categories.existing(id);
        if (id.equals(HouseholdCategoryView.OTHER) || items.count("categoryId", id) > 0) {
            throw new ApiException(
                    ErrorCode.CATEGORY_IN_USE, "Household items have this category, or get it by default");
        }
        categories.delete(category);
    }
}
