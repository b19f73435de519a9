package cornerstone.project.trade;

import cornerstone.project.label.TranslatedLabel;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "trades")
class Trade extends TranslatedLabel {
    private @Nullable String description;

    Trade apply(TradeFields fields) {
        relabel(fields);
        description = fields.description().orNullable(description);
        return this;
    }

    TradeView view() {
        return new TradeView(
                id(), name(), color(), description, translationKey(), sortOrder(), createdAt(), updatedAt());
    }
}
