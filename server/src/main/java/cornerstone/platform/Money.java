package cornerstone.platform;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** An amount in the project's one currency, in whole cents. All rounding happens here, half up. */
public record Money(long cents) implements Comparable<Money> {
    public static final Money ZERO = new Money(0);

    public static Money of(BigDecimal amount) {
        return new Money(
                amount.movePointRight(2).setScale(0, RoundingMode.HALF_UP).longValueExact());
    }

    public static <T> Money sum(Collection<T> things, Function<T, Money> amountOf) {
        long cents = 0;
        for (T thing : things) {
            cents = Math.addExact(cents, amountOf.apply(thing).cents);
        }
        return new Money(cents);
    }

    public Money plus(Money other) {
        return new Money(Math.addExact(cents, other.cents));
    }

    public Money minus(Money other) {
        return new Money(Math.subtractExact(cents, other.cents));
    }

    public Money times(BigDecimal factor) {
        return of(toDecimal().multiply(factor));
    }

    public Money percent(BigDecimal percent) {
        return times(percent.movePointLeft(2));
    }

    public Money atLeast(Money floor) {
        return cents >= floor.cents ? this : floor;
    }

    public Money atMost(Money cap) {
        return cents <= cap.cents ? this : cap;
    }

    public boolean isPositive() {
        return cents > 0;
    }

    public boolean isNegative() {
        return cents < 0;
    }

    /** Shares in proportion to the weights. The last that has a weight takes the rounding, so no cent is lost. */
    public List<Money> sharedBy(List<Money> weights) {
        long whole = sum(weights, weight -> weight).cents;
        List<Money> shares = new ArrayList<>(Collections.nCopies(weights.size(), ZERO));
        if (whole == 0 || cents == 0) {
            return shares;
        } else if (whole == cents) {
            return weights;
        }
        int last = 0;
        for (int place = 0; place < weights.size(); place++) {
            BigDecimal weight = BigDecimal.valueOf(weights.get(place).cents);
            shares.set(
                    place, of(toDecimal().multiply(weight).divide(BigDecimal.valueOf(whole), 2, RoundingMode.HALF_UP)));
            last = weight.signum() == 0 ? last : place;
        }
        shares.set(last, shares.get(last).plus(minus(sum(shares, share -> share))));
        return shares;
    }

    public BigDecimal toDecimal() {
        return BigDecimal.valueOf(cents, 2);
    }

    @Override
    public int compareTo(Money other) {
        return Long.compare(cents, other.cents);
    }

    @Override
    public String toString() {
        return toDecimal().toPlainString();
    }
}
