package cornerstone.site.defect;

import cornerstone.platform.wire.BlankAsNull;
import cornerstone.platform.wire.Patch;
import cornerstone.platform.wire.RequiredOnCreate;
import jakarta.validation.constraints.NotBlank;
import java.time.LocalDate;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/**
 * A defect.
 *
 * @param foundOn today, unless sent
 * @param notifiedOn set to today when the vendor is first notified, unless sent
 * @param closedOn set to today by the status {@code accepted}, unless sent; every other status clears it
 */
public record DefectFields(
        @RequiredOnCreate Patch<@NotBlank @CodePointLength(max = 500) String> title,
        Patch<@Nullable @BlankAsNull @CodePointLength(max = 10_000) String> description,
        Patch<@Nullable String> areaId,
        Patch<@Nullable String> vendorId,
        Patch<@Nullable String> workItemId,
        Patch<Severity> severity,
        Patch<DefectStatus> status,
        Patch<@Nullable LocalDate> deadline,
        Patch<LocalDate> foundOn,
        Patch<@Nullable LocalDate> notifiedOn,
        Patch<LocalDate> closedOn) {}
