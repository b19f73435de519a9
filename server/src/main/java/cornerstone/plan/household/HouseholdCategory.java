package cornerstone.plan.household;

import cornerstone.project.label.TranslatedLabel;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "household_categories")
class HouseholdCategory extends TranslatedLabel {
    /** Where an item goes that names no category, which is why this one cannot be deleted. */
    static final String OTHER = "hic-other";

    HouseholdCategory apply(HouseholdCategoryFields fields) {
        relabel(fields);
        return this;
    }

    HouseholdCategoryView view() {
        return new HouseholdCategoryView(
                id(), name(), color(), translationKey(), sortOrder(), createdAt(), updatedAt());
    }
}
