package cornerstone.plan.household;

import cornerstone.project.label.TranslatedLabel;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "household_categories")
class HouseholdCategory extends TranslatedLabel {

    HouseholdCategory apply(HouseholdCategoryFields fields) {
        relabel(fields);
        return this;
    }

    HouseholdCategoryView view() {
        return new HouseholdCategoryView(
                id(), name(), color(), translationKey(), sortOrder(), createdAt(), updatedAt());
    }
}
