package cornerstone.exchange.tableimport;

import cornerstone.budget.invoice.InvoiceBatch;
import cornerstone.budget.line.BudgetLineBatch;
import cornerstone.plan.household.HouseholdBatch;
import cornerstone.plan.workitem.WorkItemBatch;
import cornerstone.platform.store.Sql;
import cornerstone.platform.wire.Requests;
import cornerstone.project.settings.SettingsService;
import cornerstone.project.vendor.VendorBatch;
import jakarta.inject.Singleton;
import java.time.Clock;

/** The parts of other features that an import works with. */
@Singleton
record Tools(
        Sql sql,
        Requests requests,
        Clock clock,
        SettingsService settings,
        WorkItemBatch workItems,
        BudgetLineBatch lines,
        VendorBatch vendors,
        InvoiceBatch invoices,
        HouseholdBatch purchases) {}
