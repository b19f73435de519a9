package cornerstone.insight.forecast;

import cornerstone.budget.cost.Billing;
import cornerstone.budget.cost.Funding;
import cornerstone.budget.cost.Paybacks;
import cornerstone.budget.ledger.LedgerLine;
import cornerstone.budget.owner.Owners;
import cornerstone.plan.milestone.MilestoneCore;
import cornerstone.plan.planner.Plan;
import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The project at one moment, as far as the forecast needs it.
 *
 * @param purchaseDays when each purchase is to be paid, where anything says so
 */
record Facts(
        Plan plan,
        Map<String, Work> work,
        List<MilestoneCore> milestones,
        Map<String, LocalDate> purchaseDays,
        Owners owners,
        List<LedgerLine> lines,
        Billing billing,
        Paybacks paybacks,
        Funding funding,
        List<Fund> funds,
        ForecastSettings settings) {
    record Work(@Nullable Integer optimisticDays, @Nullable Integer pessimisticDays, boolean isAssigned) {}

    record Fund(
            String id,
            String name,
            Money total,
            boolean isActive,
            @Nullable BigDecimal commitmentRate,
            @Nullable LocalDate commitmentFrom) {
        /** Nothing more can be had from a source that is closed or exhausted. */
        Money available() {
            return isActive ? total : Money.ZERO;
        }
    }
}
