package cornerstone.budget.category;

import cornerstone.project.label.TranslatedLabel;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "budget_categories")
class Category extends TranslatedLabel {
    private @Nullable String description;

    Category apply(CategoryFields fields) {
        relabel(fields);
        description = fields.description().orNullable(description);
        return this;
    }

    boolean isPermanent() {
        return id().equals(CategoryService.OF_HOUSEHOLD_ITEMS);
    }

    CategoryView view() {
        return new CategoryView(
                id(), name(), description, color(), translationKey(), sortOrder(), createdAt(), updatedAt());
    }
}
