package cornerstone.plan.household;

import cornerstone.platform.wire.Patch;
import cornerstone.platform.wire.RequiredOnCreate;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.time.LocalDate;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

public record HouseholdItemFields(
        @RequiredOnCreate Patch<@NotBlank @CodePointLength(max = 500) String> name,
        Patch<@Nullable @CodePointLength(max = 5000) String> description,
        Patch<String> category,
        Patch<HouseholdStatus> status,
        Patch<@Nullable String> vendorId,
        Patch<@Nullable String> areaId,
        Patch<@Nullable @CodePointLength(max = 2000) String> url,
        Patch<@Min(1) Integer> quantity,
        Patch<@Nullable LocalDate> orderDate,
        Patch<@Nullable LocalDate> earliestDeliveryDate,
        Patch<@Nullable LocalDate> latestDeliveryDate,
        Patch<@Nullable LocalDate> actualDeliveryDate) {}
