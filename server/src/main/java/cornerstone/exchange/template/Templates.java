package cornerstone.exchange.template;

import cornerstone.budget.cost.Funding;
import cornerstone.budget.line.BudgetLineFields;
import cornerstone.budget.line.BudgetLineService;
import cornerstone.budget.line.FloatingLines;
import cornerstone.budget.owner.LineOwner;
import cornerstone.budget.source.SourceService;
import cornerstone.platform.Language;
import cornerstone.platform.Money;
import cornerstone.platform.Today;
import cornerstone.platform.store.Writes;
import cornerstone.site.journal.Journal;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class Templates {
    private record Part(
            LineOwner owner,
            String description,
            BigDecimal share,
            @Nullable String categoryId) {}

    private final TemplatePlan plan;
    private final CostGroups costGroups;
    private final BudgetLineService lines;
    private final FloatingLines floating;
    private final SourceService sources;
    private final Today today;

    Templates(
            TemplatePlan plan,
            CostGroups costGroups,
            BudgetLineService lines,
            FloatingLines floating,
            SourceService sources,
            Today today) {
        this.plan = plan;
        this.costGroups = costGroups;
        this.lines = lines;
        this.floating = floating;
        this.sources = sources;
        this.today = today;
    }

    /** Adds to what the project has, as a whole or not at all. */
    @Writes
    TemplateResource.TemplateApplied apply(String id, TemplateUse use) {
        Template template = Template.named(id);
        use.budgetSourceId().value().ifPresent(source -> sources.requireReferenced(source, "/budgetSourceId"));
        Language language = use.language();
        Map<Integer, String> categories = use.costGroups().or(false) ? costGroups.ensure(language) : Map.of();
        Map<String, String> workIds = new LinkedHashMap<>();
        Journal.muted(() -> workIds.putAll(
                plan.enterWork(template, Objects.requireNonNullElseGet(use.startOn(), today::date), language)));

        List<Part> parts = new ArrayList<>();
        template.work()
                .forEach((key, work) -> Optional.ofNullable(work.share())
                        .ifPresent(share -> parts.add(new Part(
                                LineOwner.workItem(TemplatePlan.idOf(key, workIds)),
                                Objects.requireNonNullElse(work.cost(), work.title())
                                        .in(language),
                                share,
                                categories.get(work.group())))));
        template.purchases()
                .forEach(purchase -> parts.add(new Part(
                        LineOwner.householdItem(plan.enter(purchase, workIds, language)),
                        purchase.title().in(language),
                        purchase.share(),
                        null)));
        Money total = use.totalAmount();
        if (total != null) {
            List<String> lineIds = price(parts, total, use.budgetSourceId().or(Funding.DISCRETIONARY));
            if (!use.budgetSourceId().isSent()) {
                floating.add(lineIds);
            }
        }
        return new TemplateResource.TemplateApplied(
                workIds.size(), total == null ? 0 : parts.size(), plan.lastDayOf(workIds.values()));
    }

    @Writes
    void addCostGroups(Language language) {
        costGroups.ensure(language);
    }

    private List<String> price(List<Part> parts, Money total, String sourceId) {
        List<String> lineIds = new ArrayList<>();
        List<Money> amounts =
                total.sharedBy(parts.stream().map(part -> Money.of(part.share)).toList());
        for (int place = 0; place < parts.size(); place++) {
            Part part = parts.get(place);
            Map<String, Object> fields = new HashMap<>(Map.of(
                    "description",
                    part.description,
                    "plannedAmount",
                    amounts.get(place).atLeast(Money.ZERO).toString(),
                    "includesVat",
                    true,
                    "confidence",
                    "own_estimate",
                    "budgetSourceId",
                    sourceId));
            Optional.ofNullable(part.categoryId).ifPresent(category -> fields.put("budgetCategoryId", category));
            lineIds.add(lines.create(part.owner, plan.request(BudgetLineFields.class, fields))
                    .core()
                    .id());
        }
        return lineIds;
    }
}
