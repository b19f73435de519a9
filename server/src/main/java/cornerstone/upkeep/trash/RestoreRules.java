package cornerstone.upkeep.trash;

import cornerstone.budget.cost.Bill;
import cornerstone.budget.invoice.Reconciler;
import cornerstone.budget.ledger.Ledger;
import cornerstone.plan.household.HouseholdCategoryView;
import cornerstone.plan.planner.Planner;
import cornerstone.plan.schedule.BeyondHorizonException;
import cornerstone.plan.schedule.CycleException;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Sql;
import cornerstone.upkeep.change.StoredRow;
import cornerstone.upkeep.change.StoredRow.Parent;
import cornerstone.upkeep.trash.RestoreProblem.RestoreObstacle;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules that a restored row must obey, beyond those of the schema. */
@Singleton
record RestoreRules(Sql sql, Planner planner, Ledger ledger, Reconciler invoices) {
    private static final Set<String> UNIQUELY_NAMED =
            Set.of("areas", "trades", "household_categories", "budget_categories");
    private static final Set<String> SCHEDULING_LINKS = Set.of("dependencies", "milestone_links");

    void requireRestorable(StoredRow record) {
        if (sql.exists("select 1 from diary_entries where id = ? and is_signed", record.text("entity_id"))) {
            throw new ApiException(ErrorCode.IMMUTABLE_ENTRY, "Its diary entry has been signed since");
        }
    }

    /** What takes the place of a parent that is gone. */
    @Nullable
    String standInFor(Parent parent) {
        return parent.table().equals("household_categories") ? HouseholdCategoryView.OTHER : null;
    }

    /** Another name, if the row's own is taken. */
    Optional<String> freeNameFor(StoredRow row) {
        if (!UNIQUELY_NAMED.contains(row.table())) {
            return Optional.empty();
        }
        String rivals = "select 1 from " + row.table() + " where fold(name) = fold(?) and "
                + (row.table().equals("areas") ? "parent_id" : "null") + " is ?";
        String own = String.valueOf(row.text("name"));
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? own : own + " (" + number + ")")
                .filter(name -> !sql.exists(rivals, name, row.text("parent_id")))
                .findFirst()
                .filter(name -> !name.equals(own));
    }

    /** When a row may get this link back, as SQL. */
    String conditionFor(Parent link) {
        return link.column().equals("assigned_vendor_id") ? "assigned_user_id is null" : "true";
    }

    /** Judges a row that has just been inserted. An invoice that comes back as a whole fitted together before. */
    Optional<RestoreObstacle> obstacleTo(StoredRow row, StoredRow record) {
        String invoiceId = row.text("invoice_id");
        if (invoiceId != null && !invoiceId.equals(record.id())) {
            Bill bill = ledger.bill(invoiceId);
            boolean fits = bill.coversItsParts()
                    && (bill.isQuotation() ? bill.payments().isEmpty() : bill.coversItsPayments());
            return fits ? Optional.empty() : Optional.of(RestoreObstacle.NO_ROOM);
        }
        try {
            if (SCHEDULING_LINKS.contains(row.table())) {
                planner.load().schedule();
            }
            return Optional.empty();
        } catch (CycleException cycle) {
            return Optional.of(RestoreObstacle.CYCLE);
        } catch (BeyondHorizonException tooFar) {
            return Optional.of(RestoreObstacle.NO_ROOM);
        }
    }

    /** Brings what is derived up to date. */
    void settle(List<StoredRow> restored) {
        restored.stream()
                .filter(row -> row.table().equals("payments"))
                .map(row -> String.valueOf(row.text("invoice_id")))
                .distinct()
                .forEach(invoices::reconcile);
        planner.reschedule();
    }
}
