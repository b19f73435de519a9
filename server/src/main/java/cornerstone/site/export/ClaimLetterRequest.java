package cornerstone.site.export;

import cornerstone.platform.Language;
import cornerstone.platform.wire.BlankAsNull;
import cornerstone.platform.wire.Patch;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/**
 * A letter that asks the bank to pay out.
 *
 * @param paymentIds as the source lists them; none may be claimed yet
 * @param sender name and address, in lines; the settings' owner and address unless sent
 * @param remark a paragraph of one's own
 */
public record ClaimLetterRequest(
        @Size(min = 1, max = 500) List<String> paymentIds,
        Patch<Language> locale,
        Patch<@Nullable @BlankAsNull @CodePointLength(max = 500) String> sender,
        Patch<@Nullable @BlankAsNull @CodePointLength(max = 5000) String> remark) {}
