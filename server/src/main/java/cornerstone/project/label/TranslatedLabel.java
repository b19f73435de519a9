package cornerstone.project.label;

import jakarta.persistence.MappedSuperclass;
import org.jspecify.annotations.Nullable;

/** A label that may be built in. The client translates a built-in name until someone gives it another. */
@MappedSuperclass
public abstract class TranslatedLabel extends Label {
    private @Nullable String translationKey;

    @Override
    protected void relabel(LabelFields fields) {
        if (fields.name().value().filter(name -> !name.equals(name())).isPresent()) {
            translationKey = null;
        }
        super.relabel(fields);
    }

    public @Nullable String translationKey() {
        return translationKey;
    }
}
