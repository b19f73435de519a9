package cornerstone.upkeep.demo;

import cornerstone.budget.invoice.InvoiceFields;
import cornerstone.budget.invoice.InvoiceService;
import cornerstone.budget.invoice.PaymentFields;
import cornerstone.budget.invoice.PaymentService;
import cornerstone.budget.line.BudgetLineFields;
import cornerstone.budget.line.BudgetLineService;
import cornerstone.budget.owner.LineOwner;
import cornerstone.budget.source.SourceFields;
import cornerstone.budget.source.SourceService;
import cornerstone.budget.subsidy.SubsidyProgramFields;
import cornerstone.budget.subsidy.SubsidyService;
import cornerstone.budget.subsidy.WorkSubsidiesResource.ProgramChoice;
import jakarta.inject.Singleton;

@Singleton
record DemoBudget(
        SourceService sources,
        BudgetLineService lines,
        InvoiceService invoices,
        PaymentService payments,
        SubsidyService subsidies) {
    void enter(DemoFiles files) {
        files.records(
                "budget-sources",
                SourceFields.class,
                fields -> sources.create(fields).id());
        files.numberedChildren(
                "budget-lines",
                BudgetLineFields.class,
                (id, fields) ->
                        lines.create(LineOwner.workItem(id), fields).core().id());
        files.numberedChildren(
                "purchase-lines",
                BudgetLineFields.class,
                (id, fields) ->
                        lines.create(LineOwner.householdItem(id), fields).core().id());
        files.numberedChildren(
                "invoices",
                InvoiceFields.class,
                (id, fields) -> invoices.create(id, fields).id());
        files.children("payments", PaymentFields.class, payments::create);
        files.records(
                "subsidies",
                SubsidyProgramFields.class,
                fields -> subsidies.create(fields).id());
        files.children(
                "subsidy-links",
                ProgramChoice.class,
                (id, choice) -> subsidies.link(LineOwner.workItem(id), choice.subsidyProgramId()));
    }
}
