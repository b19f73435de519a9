package cornerstone.platform.paging;

import cornerstone.platform.Money;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The smallest and the largest amount in a list, from which a client makes the ends of a slider. */
public record AmountRange(Money min, Money max) {
    /** Without amounts, both are 0. */
    public static AmountRange of(Stream<Money> amounts) {
        return amounts.map(amount -> new AmountRange(amount, amount))
                .reduce(AmountRange::span)
                .orElse(new AmountRange(Money.ZERO, Money.ZERO));
    }

    private AmountRange span(AmountRange other) {
        return new AmountRange(Collections.min(List.of(min, other.min)), Collections.max(List.of(max, other.max)));
    }
}
