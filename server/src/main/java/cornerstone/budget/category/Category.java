package cornerstone.budget.category;

import cornerstone.platform.Text;
import cornerstone.platform.store.Identified;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "budget_categories")
class Category extends Identified {
    private static final String OF_HOUSEHOLD_ITEMS = "bc-household-items";

    private String name;

    @Column
    private String nameKey;

    private @Nullable String description;
    private @Nullable String color;
    private @Nullable String translationKey;
    private int sortOrder;

    void change(CategoryFields fields) {
        fields.name().value().filter(next -> !next.equals(name)).ifPresent(this::rename);
        description = fields.description().orNullable(description);
        color = fields.color().orNullable(color);
        sortOrder = fields.sortOrder().or(sortOrder);
    }

    private void rename(String next) {
        name = next;
        nameKey = Text.fold(next);
        translationKey = null; // the translation would hide the new name
    }

    boolean isPermanent() {
        return id().equals(OF_HOUSEHOLD_ITEMS);
    }

    CategoryView view() {
        return new CategoryView(id(), name, description, color, translationKey, sortOrder, createdAt(), updatedAt());
    }
}
