package cornerstone.plan.household;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Identified;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "household_items")
class HouseholdItem extends Identified {
    private String name;
    private @Nullable String description;
    private String categoryId = HouseholdCategoryView.OTHER;

    @Enumerated(EnumType.STRING)
    private HouseholdStatus status = HouseholdStatus.PLANNED;

    private @Nullable String vendorId;
    private @Nullable String areaId;
    private @Nullable String url;
    private int quantity = 1;
    private @Nullable LocalDate orderDate;
    private @Nullable LocalDate earliestDeliveryDate;
    private @Nullable LocalDate latestDeliveryDate;
    private @Nullable LocalDate actualDeliveryDate;

    @Column(updatable = false)
    private @Nullable String createdBy;

    static HouseholdItem of(HouseholdItemFields fields, String authorId) {
        HouseholdItem item = new HouseholdItem();
        item.createdBy = authorId;
        item.apply(fields);
        return item;
    }

    void change(HouseholdItemFields fields, LocalDate today) {
        apply(fields);
        if (fields.status().isSent()
                && status == HouseholdStatus.ARRIVED
                && actualDeliveryDate == null
                && !fields.actualDeliveryDate().isSent()) {
            actualDeliveryDate = today;
        }
    }

    private void apply(HouseholdItemFields fields) {
        name = fields.name().or(name);
        description = fields.description().orNullable(description);
        categoryId = fields.category().or(categoryId);
        status = fields.status().or(status);
        vendorId = fields.vendorId().orNullable(vendorId);
        areaId = fields.areaId().orNullable(areaId);
        url = fields.url().orNullable(url);
        quantity = fields.quantity().or(quantity);
        orderDate = fields.orderDate().orNullable(orderDate);
        earliestDeliveryDate = fields.earliestDeliveryDate().orNullable(earliestDeliveryDate);
        latestDeliveryDate = fields.latestDeliveryDate().orNullable(latestDeliveryDate);
        actualDeliveryDate = fields.actualDeliveryDate().orNullable(actualDeliveryDate);
        if (earliestDeliveryDate != null
                && latestDeliveryDate != null
                && earliestDeliveryDate.isAfter(latestDeliveryDate)) {
            throw ApiException.invalid(
                    fields.latestDeliveryDate().isSent() ? "/latestDeliveryDate" : "/earliestDeliveryDate",
                    "delivery_window_reversed",
                    "The earliest delivery must not be after the latest");
        }
    }
}
