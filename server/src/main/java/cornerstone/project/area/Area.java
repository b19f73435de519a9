package cornerstone.project.area;

import cornerstone.project.label.Label;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "areas")
class Area extends Label {
    private @Nullable String parentId;
    private @Nullable String description;

    Area apply(AreaFields fields) {
        relabel(fields);
        parentId = fields.parentId().orNullable(parentId);
        description = fields.description().orNullable(description);
        return this;
    }

    @Nullable
    String parentId() {
        return parentId;
    }

    AreaView view() {
        return new AreaView(id(), name(), parentId, color(), description, sortOrder(), createdAt(), updatedAt());
    }
}
