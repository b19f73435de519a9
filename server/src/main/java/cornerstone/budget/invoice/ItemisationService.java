package cornerstone.budget.invoice;

import cornerstone.budget.cost.Bill;
import cornerstone.budget.invoice.InvoiceFields.SplitPart;
import cornerstone.budget.invoice.ItemisationResource.ItemisationAnswer;
import cornerstone.budget.ledger.Ledger;
import cornerstone.platform.Money;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

@ApplicationScoped
class ItemisationService {
    private final Itemisations itemisations;
    private final InvoiceQueries queries;
    private final Reconciler reconciler;
    private final Ledger ledger;
    private final Sql sql;

    ItemisationService(
            Itemisations itemisations, InvoiceQueries queries, Reconciler reconciler, Ledger ledger, Sql sql) {
        this.itemisations = itemisations;
        this.queries = queries;
        this.reconciler = reconciler;
        this.ledger = ledger;
        this.sql = sql;
    }

    @Writes
    ItemisationAnswer create(String invoiceId, ItemisationFields fields) {
        Bill bill = ledger.bill(invoiceId);
        Money amount = signedLike(bill, fields.itemizedAmount().or(Money.ZERO), "/itemizedAmount");
        String lineId = lineNamedIn(fields);
        if (bill.parts().stream().anyMatch(part -> part.lineId().equals(lineId))) {
            throw new ApiException(ErrorCode.BUDGET_LINE_ALREADY_LINKED, "This line is on the invoice already");
        }
        return store(invoiceId, Itemisation.of(invoiceId, lineId).resize(amount));
    }

    @Writes
    ItemisationAnswer update(String invoiceId, String id, ItemisationFields fields) {
        Itemisation itemisation = itemisations.existingUnder("invoiceId", invoiceId, id);
        if (fields.workItemBudgetId().isSent() || fields.householdItemBudgetId().isSent()) {
            throw ApiException.invalid(
                    "/", "line_is_fixed", "The line cannot be changed: remove the itemisation and add another");
        }
        return store(
                invoiceId,
                itemisation.resize(signedLike(
                        ledger.bill(invoiceId), fields.itemizedAmount().or(Money.ZERO), "/itemizedAmount")));
    }

    @Writes
    void delete(String invoiceId, String id) {
        itemisations.delete(itemisations.existingUnder("invoiceId", invoiceId, id));
    }

    /** A line that stays keeps its itemisation. */
    @Writes
    void replaceAll(String invoiceId, List<SplitPart> split) {
        Bill bill = ledger.bill(invoiceId);
        Map<String, Itemisation> former = new HashMap<>();
        itemisations.list("invoiceId", invoiceId).forEach(each -> former.put(each.budgetLineId(), each));
        Set<String> seen = new HashSet<>();
        for (SplitPart part : split) {
            String path = "/split/" + seen.size();
            if (!seen.add(part.budgetLineId())) {
                throw ApiException.invalid(path + "/budgetLineId", "repeated", "This line is named twice");
            } else if (!sql.exists("select 1 from budget_lines where id = ?", part.budgetLineId())) {
                throw ApiException.unknownReference(path + "/budgetLineId", "budget line");
            }
            Itemisation itemisation = Objects.requireNonNullElseGet(
                    former.remove(part.budgetLineId()), () -> Itemisation.of(invoiceId, part.budgetLineId()));
            itemisations.save(itemisation.resize(signedLike(bill, part.itemizedAmount(), path + "/itemizedAmount")));
        }
        former.values().forEach(itemisations::delete);
    }

    private String lineNamedIn(ItemisationFields fields) {
        Optional<String> ofWork = fields.workItemBudgetId().value();
        Optional<String> ofHousehold = fields.householdItemBudgetId().value();
        if (ofWork.isPresent() == ofHousehold.isPresent()) {
            throw ApiException.invalid("/", "one_line_needed", "Name either workItemBudgetId or householdItemBudgetId");
        }
        String lineId = ofWork.or(() -> ofHousehold).orElseThrow();
        if (!sql.exists(
                "select 1 from budget_lines where id = ? and (work_item_id is not null) = ?",
                lineId,
                ofWork.isPresent())) {
            throw ApiException.notFound("budget line");
        }
        return lineId;
    }

    private static Money signedLike(Bill bill, Money amount, String path) {
        if (Long.signum(amount.cents()) != Long.signum(bill.amount().cents())) {
            throw ApiException.invalid(path, "wrong_sign", "must not be 0, and must have the sign of the invoice");
        }
        return amount;
    }

    private ItemisationAnswer store(String invoiceId, Itemisation itemisation) {
        String id = itemisations.save(itemisation).id();
        reconciler.reconcile(invoiceId);
        InvoiceView invoice = queries.get(invoiceId);
        return new ItemisationAnswer(
                invoice.budgetLines().stream()
                        .filter(each -> each.id().equals(id))
                        .findFirst()
                        .orElseThrow(),
                invoice.remainingAmount());
    }
}
