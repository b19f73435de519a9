package cornerstone.budget.subsidy;

import com.fasterxml.jackson.annotation.JsonInclude;
import cornerstone.budget.cost.CostRange;
import cornerstone.budget.cost.Paybacks;
import cornerstone.budget.cost.ReductionType;
import cornerstone.budget.cost.Subsidy;
import cornerstone.budget.owner.LineOwner;
import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the programs that are not rejected pay for one item, before their caps. */
public record ItemPayback(
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String workItemId,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String householdItemId,
        Money minTotalPayback,
        Money maxTotalPayback,
        List<ProgramPayback> subsidies) {
    public record ProgramPayback(
            String subsidyProgramId,
            String name,
            ReductionType reductionType,
            BigDecimal reductionValue,
            Money minPayback,
            Money expectedPayback,
            Money maxPayback) {
        static ProgramPayback of(Paybacks.Payback payback) {
            Subsidy subsidy = payback.subsidy();
            CostRange range = payback.range();
            return new ProgramPayback(
                    subsidy.id(),
                    subsidy.name(),
                    subsidy.type(),
                    subsidy.value(),
                    range.min(),
                    range.expected(),
                    range.max());
        }
    }

    static ItemPayback of(LineOwner owner, List<Paybacks.Payback> paybacks) {
        CostRange total = Paybacks.total(paybacks);
        return new ItemPayback(
                owner.workItemId(),
                owner.householdItemId(),
                total.min(),
                total.max(),
                paybacks.stream().map(ProgramPayback::of).toList());
    }
}
