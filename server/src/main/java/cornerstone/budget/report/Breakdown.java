package cornerstone.budget.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.budget.cost.Confidence;
import cornerstone.budget.cost.Cost;
import cornerstone.budget.cost.CostRange;
import cornerstone.budget.cost.CostState;
import cornerstone.budget.ledger.LedgerLine;
import cornerstone.budget.ledger.LineCore;
import cornerstone.budget.owner.OwnerType;
import cornerstone.budget.owner.Owners;
import cornerstone.platform.Money;
import cornerstone.platform.wire.Reused;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every budget line under its item and area, with the totals of each level. Paybacks are before their caps. */
public record Breakdown(
        BreakdownSection workItems,
        BreakdownSection householdItems,
        List<SubsidySummary.Oversubscription> subsidyAdjustments,
        List<BreakdownSource> budgetSources) {
    public record BreakdownSection(List<BreakdownArea> areas, CostTotals totals) {}

    public record BreakdownArea(
            @Nullable String areaId,
            String name,
            @Nullable String parentId,
            @Nullable String color,
            @JsonUnwrapped CostTotals totals,
            List<BreakdownItem> items,
            List<BreakdownArea> children) {}

    /** A work item has a title, a household item a name. */
    @Reused
    public record BreakdownItem(
            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String workItemId,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String title,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String householdItemId,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String name,

            @JsonUnwrapped CostTotals totals,
            CostDisplay costDisplay,
            List<BreakdownLine> budgetLines) {
        static BreakdownItem of(Owners.Item item, List<LedgerLine> lines, CostRange payback) {
            boolean isWork = item.type() == OwnerType.WORK_ITEM;
            return new BreakdownItem(
                    isWork ? item.id() : null,
                    isWork ? item.name() : null,
                    isWork ? null : item.id(),
                    isWork ? null : item.name(),
                    CostTotals.of(Cost.sum(lines, LedgerLine::cost), payback),
                    CostDisplay.of(lines),
                    lines.stream().map(line -> BreakdownLine.of(line.core())).toList());
        }
    }

    public record BreakdownLine(
            String id,
            @Nullable String description,
            Money plannedAmount,
            Confidence confidence,
            Money actualCost,
            boolean hasInvoice,
            boolean isQuotation,
            @Nullable String budgetSourceId) {
        static BreakdownLine of(LineCore line) {
            return new BreakdownLine(
                    line.id(),
                    line.description(),
                    line.plannedAmount(),
                    line.confidence(),
                    line.actualCost(),
                    line.costState() != CostState.ESTIMATED,
                    line.costState() == CostState.QUOTED,
                    line.budgetSourceId());
        }
    }

    public enum CostDisplay {
        PROJECTED,
        QUOTED,
        ACTUAL,
        MIXED;

        static CostDisplay of(List<LedgerLine> lines) {
            CostState first = lines.get(0).core().costState();
            return lines.stream().anyMatch(line -> line.core().costState() != first)
                    ? MIXED
                    : switch (first) {
                        case ESTIMATED -> PROJECTED;
                        case QUOTED -> QUOTED;
                        case SETTLED -> ACTUAL;
                        case IN_PROGRESS -> MIXED;
                    };
        }
    }

    public record BreakdownSource(
            String id,
            String name,
            Money totalAmount,
            Money projectedMin,
            Money projectedMax,
            Money subsidyPaybackMin,
            Money subsidyPaybackMax) {}

    /**
     * Costs before and after subsidies.
     *
     * @param subsidyPayback on the highest cost
     */
    public record CostTotals(
            Money rawProjectedMin,
            Money rawProjectedMax,
            Money minSubsidyPayback,
            Money subsidyPayback,
            Money projectedMin,
            Money projectedMax,
            Money actualCost) {
        static final CostTotals ZERO = of(Cost.ZERO, CostRange.ZERO);

        static CostTotals of(Cost cost, CostRange payback) {
            CostRange raw = cost.range();
            return new CostTotals(
                    raw.min(),
                    raw.max(),
                    payback.min(),
                    payback.max(),
                    raw.min().minus(payback.min()).atLeast(Money.ZERO),
                    raw.max().minus(payback.max()).atLeast(Money.ZERO),
                    cost.actual());
        }

        CostTotals plus(CostTotals other) {
            return new CostTotals(
                    rawProjectedMin.plus(other.rawProjectedMin),
                    rawProjectedMax.plus(other.rawProjectedMax),
                    minSubsidyPayback.plus(other.minSubsidyPayback),
                    subsidyPayback.plus(other.subsidyPayback),
                    projectedMin.plus(other.projectedMin),
                    projectedMax.plus(other.projectedMax),
                    actualCost.plus(other.actualCost));
        }
    }
}
