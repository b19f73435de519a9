package cornerstone.budget.subsidy;

import cornerstone.budget.category.CategoryView;
import cornerstone.budget.cost.CostRange;
import cornerstone.budget.cost.Paybacks;
import cornerstone.budget.cost.Paybacks.Payout;
import cornerstone.budget.cost.ReductionType;
import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.owner.LineOwner;
import cornerstone.budget.owner.Owners;
import cornerstone.budget.subsidy.SubsidyProgramView.SubsidisedItem;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.paging.Where;
import cornerstone.platform.process.WarmingUp;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.References;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@ApplicationScoped
@Transactional
class SubsidyQueries {
    private final Sql sql;
    private final Ledger ledger;

    SubsidyQueries(Sql sql, Ledger ledger) {
        this.sql = sql;
        this.ledger = ledger;
    }

    List<SubsidyProgramView> all() {
        return list(Where.ANY);
    }

    void warm(@Observes WarmingUp warming) {
        warming.rehearse(all());
    }

    SubsidyProgramView get(String id) {
        return list(Where.ANY.and("id = ?", id)).stream()
                .findFirst()
                .orElseThrow(() -> ApiException.notFound("subsidy program"));
    }

    List<SubsidyProgramView> linkedTo(LineOwner owner) {
        owner.requireIn(sql);
        return list(Where.ANY.and(
                "id in (select subsidy_program_id from subsidy_links where " + owner.column() + " = ?)", owner.id()));
    }

    ItemPayback paybackFor(LineOwner owner) {
        owner.requireIn(sql);
        return ItemPayback.of(owner, ledger.paybacksOn(ledger.lines()).of(owner.id()));
    }

    private List<SubsidyProgramView> list(Where where) {
        References references = References.in(sql);
        Collection<CategoryView> categories = CategoryView.allIn(sql).values();
        Map<String, List<String>> categoryIds = sql.grouped(
                "select * from subsidy_categories", "subsidy_program_id", row -> row.text("budget_category_id"));
        Map<String, List<String>> ownerIds = sql.grouped(
                "select * from subsidy_links order by rowid",
                "subsidy_program_id",
                row -> LineOwner.of(row).id());
        Owners owners =
                Owners.withIds(ownerIds.values().stream().flatMap(List::stream).toList(), sql);
        Paybacks paybacks = ledger.paybacksOn(ledger.lines());

        return sql.list(
                "select * from subsidy_programs" + where.toSql() + " order by sort_key(name), rowid",
                row -> {
                    String id = row.text("id");
                    Optional<Payout> payout = paybacks.payouts().stream()
                            .filter(each -> each.subsidy().id().equals(id))
                            .findFirst();
                    return new SubsidyProgramView(
                            id,
                            row.text("name"),
                            row.textOrNull("description"),
                            row.textOrNull("eligibility"),
                            row.choice("reduction_type", ReductionType.class),
                            row.decimal("reduction_value"),
                            row.moneyOrNull("maximum_amount"),
                            row.choice("application_status", ApplicationStatus.class),
                            row.dateOrNull("application_deadline"),
                            row.textOrNull("notes"),
                            categories.stream()
                                    .filter(category -> categoryIds
                                            .getOrDefault(id, List.of())
                                            .contains(category.id()))
                                    .toList(),
                            payout.map(Payout::capped).orElse(CostRange.ZERO),
                            payout.map(Payout::excess).orElse(CostRange.ZERO),
                            ownerIds.getOrDefault(id, List.of()).stream()
                                    .map(ownerId -> subsidised(owners.get(ownerId), id, paybacks))
                                    .toList(),
                            references.user(row.textOrNull("created_by")),
                            row.instant("created_at"),
                            row.instant("updated_at"));
                },
                where.arguments());
    }

    private static SubsidisedItem subsidised(Owners.Item item, String programId, Paybacks paybacks) {
        return new SubsidisedItem(
                item.type(),
                item.id(),
                item.name(),
                Paybacks.total(paybacks.of(item.id()).stream()
                        .filter(payback -> payback.subsidy().id().equals(programId))
                        .toList()));
    }
}
