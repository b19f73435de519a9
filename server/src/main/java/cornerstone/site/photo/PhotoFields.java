package cornerstone.site.photo;

import cornerstone.platform.wire.BlankAsNull;
import cornerstone.platform.wire.OnlyOnChange;
import cornerstone.platform.wire.OnlyOnCreate;
import cornerstone.platform.wire.Patch;
import cornerstone.platform.wire.RequiredOnCreate;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/** A photo's fields. {@code areaId} is where it was taken, if that is not its record's area. */
public record PhotoFields(
        @RequiredOnCreate @OnlyOnCreate Patch<PhotoOwnerType> entityType,
        @RequiredOnCreate @OnlyOnCreate Patch<@NotBlank @CodePointLength(max = 36) String> entityId,
        Patch<@Nullable @BlankAsNull @CodePointLength(max = 2000) String> caption,
        Patch<@Nullable @BlankAsNull String> areaId,
        @OnlyOnChange Patch<@Min(0) @Max(1_000_000_000) Integer> sortOrder) {}
