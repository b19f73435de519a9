package cornerstone.project.label;

import cornerstone.platform.store.Identified;
import jakarta.persistence.MappedSuperclass;
import org.jspecify.annotations.Nullable;

@MappedSuperclass
public abstract class Label extends Identified {
    private String name;
    private @Nullable String color;
    private int sortOrder;

    protected void relabel(LabelFields fields) {
        name = fields.name().or(name);
        color = fields.color().orNullable(color);
        sortOrder = fields.sortOrder().or(sortOrder);
    }

    public String name() {
        return name;
    }

    public @Nullable String color() {
        return color;
    }

    public int sortOrder() {
        return sortOrder;
    }
}
