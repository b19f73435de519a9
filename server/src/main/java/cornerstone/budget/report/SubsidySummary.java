package cornerstone.budget.report;

import cornerstone.budget.cost.CostRange;
import cornerstone.budget.cost.Paybacks;
import cornerstone.budget.cost.Subsidy;
import cornerstone.platform.Money;
import java.util.List;
import java.util.Objects;

/**
 * The paybacks after their caps.
 *
 * @param activeSubsidyCount the programs that are not rejected, linked or not
 */
public record SubsidySummary(
        Money minTotalPayback,
        Money totalReductions,
        Money maxTotalPayback,
        int activeSubsidyCount,
        List<Oversubscription> oversubscribedSubsidies) {
    /** A program whose cap cuts its payback off, at least if costs come out high. */
    public record Oversubscription(
            String subsidyProgramId,
            String name,
            Money maximumAmount,
            Money maxPayout,
            Money uncappedMinPayback,
            Money uncappedMaxPayback,
            Money minExcess,
            Money maxExcess) {
        static List<Oversubscription> allIn(Paybacks paybacks) {
            return paybacks.payouts().stream()
                    .filter(Paybacks.Payout::isOversubscribed)
                    .map(Oversubscription::of)
                    .toList();
        }

        private static Oversubscription of(Paybacks.Payout payout) {
            Subsidy subsidy = payout.subsidy();
            return new Oversubscription(
                    subsidy.id(),
                    subsidy.name(),
                    Objects.requireNonNull(subsidy.maximum()),
                    Objects.requireNonNull(subsidy.maxPayout()),
                    payout.uncapped().min(),
                    payout.uncapped().max(),
                    payout.excess().min(),
                    payout.excess().max());
        }
    }

    static SubsidySummary of(Paybacks paybacks) {
        CostRange capped = paybacks.capped();
        return new SubsidySummary(
                capped.min(),
                capped.expected(),
                capped.max(),
                paybacks.payouts().size(),
                Oversubscription.allIn(paybacks));
    }
}
