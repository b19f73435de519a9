package cornerstone.upkeep.demo;

import cornerstone.budget.line.BudgetLineFields;
import cornerstone.budget.line.BudgetLineService;
import cornerstone.budget.owner.LineOwner;
import cornerstone.budget.source.SourceFields;
import cornerstone.budget.source.SourceService;
import jakarta.inject.Singleton;

@Singleton
record DemoBudget(SourceService sources, BudgetLineService lines) {
    void enter(DemoFiles files) {
        files.records(
                "budget-sources",
                SourceFields.class,
                fields -> sources.create(fields).id());
        files.children(
                "budget-lines", BudgetLineFields.class, (id, fields) -> lines.create(LineOwner.workItem(id), fields));
        files.children(
                "purchase-lines",
                BudgetLineFields.class,
                (id, fields) -> lines.create(LineOwner.householdItem(id), fields));
    }
}
