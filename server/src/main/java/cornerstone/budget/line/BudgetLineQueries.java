package cornerstone.budget.line;

import cornerstone.budget.category.CategoryView;
import cornerstone.budget.cost.Billing;
import cornerstone.budget.ledger.InvoiceLink;
import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.ledger.LedgerLine;
import cornerstone.budget.ledger.LineCore;
import cornerstone.budget.owner.LineOwner;
import cornerstone.budget.owner.Owners;
import cornerstone.budget.source.SourceRef;
import cornerstone.plan.workitem.WorkItemBudgets;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.References;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

@ApplicationScoped
@Transactional
public class BudgetLineQueries implements WorkItemBudgets {
    private static final String FROM =
            " from budget_lines l left join work_items w on w.id = l.work_item_id left join household_items h on h.id = l.household_item_id";

    private final Sql sql;
    private final Ledger ledger;

    BudgetLineQueries(Sql sql, Ledger ledger) {
        this.sql = sql;
        this.ledger = ledger;
    }

    @Override
    public List<Line> of(String workItemId) {
        return List.copyOf(ownedBy(LineOwner.workItem(workItemId)));
    }

    List<BudgetLineView> ownedBy(LineOwner owner) {
        return sql.list(
                "select * from budget_lines where " + owner.column() + " = ? order by rowid", viewer(), owner.id());
    }

    BudgetLineView detail(String id) {
        return sql.first("select * from budget_lines where id = ?", viewer(), id)
                .orElseThrow();
    }

    List<PlacedLine> paidFrom(String sourceId) {
        return placed(
                sql.list("select * from budget_lines where budget_source_id = ? order by rowid", viewer(), sourceId));
    }

    LineSearchResource.LinePage page(LineFilter filter) {
        Where where = filter.where();
        String from = FROM + where.toSql();
        return new LineSearchResource.LinePage(
                placed(sql.list(
                        "select l.*" + from + " order by w.start_date nulls last, l.rowid"
                                + filter.paging().toSql(),
                        viewer(),
                        where.arguments())),
                filter.paging().within(sql.count(from, where.arguments())));
    }

    /** Those of all pages, oldest first. */
    public List<String> ids(LineFilter filter) {
        Where where = filter.where();
        return sql.list(
                "select l.id" + FROM + where.toSql() + " order by l.rowid", row -> row.text("id"), where.arguments());
    }

    private List<PlacedLine> placed(List<BudgetLineView> lines) {
        Function<BudgetLineView, String> ownerId =
                line -> Objects.requireNonNullElse(line.workItemId(), String.valueOf(line.householdItemId()));
        Owners owners = Owners.withIds(lines.stream().map(ownerId).toList(), sql);
        return lines.stream()
                .map(line -> PlacedLine.of(line, owners.get(ownerId.apply(line))))
                .toList();
    }

    private Function<Row, BudgetLineView> viewer() {
        Map<String, CategoryView> categories = CategoryView.allIn(sql);
        Map<String, SourceRef> sources = SourceRef.loadAll(sql);
        References references = References.in(sql);
        Billing billing = ledger.billing();
        return row -> {
            LedgerLine line = LedgerLine.of(row, billing);
            LineCore core = line.core();
            List<InvoiceLink> links = line.invoiceLinks();
            return new BudgetLineView(
                    core,
                    line.owner().workItemId(),
                    line.owner().householdItemId(),
                    references.vendor(core.vendorId()),
                    categories.get(core.budgetCategoryId()),
                    sources.get(core.budgetSourceId()),
                    links.size(),
                    links.isEmpty() ? null : links.get(0),
                    links,
                    references.user(row.textOrNull("created_by")),
                    row.instant("created_at"),
                    row.instant("updated_at"));
        };
    }
}
