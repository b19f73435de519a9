package cornerstone.exchange.template;

import cornerstone.platform.Language;
import cornerstone.platform.Money;
import cornerstone.platform.wire.Patch;
import jakarta.validation.constraints.Positive;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * How a template is to be used.
 *
 * @param startOn today unless sent
 * @param totalAmount with VAT; without it no budget lines are made
 * @param budgetSourceId of all its lines; unless it is sent they follow the funds, own money first
 * @param costGroups sorts the lines into the cost groups of DIN 276
 */
public record TemplateUse(
        @Nullable LocalDate startOn,
        @Nullable @Positive Money totalAmount,
        Patch<String> budgetSourceId,
        Patch<Boolean> costGroups,
        Patch<Language> locale) {
    Language language() {
        return locale.or(Language.EN);
    }
}
