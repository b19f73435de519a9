package cornerstone.platform.wire;

import cornerstone.platform.Money;
import jakarta.inject.Singleton;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.UnwrapByDefault;
import jakarta.validation.valueextraction.ValueExtractor;
import java.math.BigDecimal;

/** Lets the constraints for numbers, such as {@code @Positive}, judge an amount after its rounding. */
@Singleton
@UnwrapByDefault
class MoneyExtractor implements ValueExtractor<@ExtractedValue(type = BigDecimal.class) Money> {
    @Override
    public void extractValues(Money amount, ValueReceiver receiver) {
        receiver.value(null, amount.toDecimal());
    }
}
