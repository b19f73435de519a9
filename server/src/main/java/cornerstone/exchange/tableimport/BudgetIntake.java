package cornerstone.exchange.tableimport;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cornerstone.budget.cost.Funding;
import cornerstone.budget.line.BudgetLineBatch.OwnedLine;
import cornerstone.budget.line.BudgetLineFields;
import cornerstone.budget.owner.LineOwner;
import cornerstone.exchange.layout.NameKind;
import cornerstone.exchange.table.Table.TableRow;
import cornerstone.plan.household.HouseholdItemFields;
import cornerstone.plan.workitem.WorkItemFields;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every line belongs to an item. A row that names none gets a work item called as its description or its category. */
final class BudgetIntake implements Intake {
    private final Run run;
    private final ItemNames<WorkItemFields> workItems;
    private final ItemNames<HouseholdItemFields> purchases;

    BudgetIntake(Run run) {
        this.run = run;
        this.workItems = new ItemNames<>(run, NameKind.WORK_ITEM, "title", WorkItemFields.class);
        this.purchases = new ItemNames<>(run, NameKind.HOUSEHOLD_ITEM, "name", HouseholdItemFields.class);
    }

    @Override
    public void complete(TableRow row) {
        ObjectNode values = row.values();
        if (!values.has("plannedAmount") && values.has("netAmount")) {
            values.put("includesVat", false).set("plannedAmount", values.get("netAmount"));
        }
        Amounts.multiplyOut(values);
        if (!values.has("workItemName") && !values.has("householdItemName")) {
            Stream.of("description", "categoryName")
                    .filter(values::has)
                    .findFirst()
                    .ifPresent(field -> values.set("workItemName", values.get(field)));
        }
    }

    @Override
    public String likenessOf(ObjectNode values) {
        return Intake.likeness(values, "workItemName", "householdItemName", "description", "plannedAmount");
    }

    @Override
    public void check(TableRow row) {
        if (row.values().has("workItemName") && row.values().has("householdItemName")) {
            run.findings.problem(
                    row.line(),
                    "householdItemName",
                    "two_owners",
                    "A line belongs to a work item or to a purchase, not both",
                    Map.of());
        } else if (row.values().has("householdItemName")) {
            run.findings.attempt(row.line(), "householdItemName", () -> purchases.note(row, "householdItemName"));
        } else if (row.values().has("workItemName")) {
            run.findings.attempt(row.line(), "workItemName", () -> workItems.note(row, "workItemName"));
        }
        fieldsOf(row);
    }

    @Override
    public void checkTogether() {
        run.tools.workItems().requireRoomFor(workItems.missing());
    }

    @Override
    public void store(Stream<TableRow> rows) {
        workItems.createMissing(items -> run.tools.workItems().create(items, ids -> List.of()));
        purchases.createMissing(run.tools.purchases()::create);
        run.tools
                .lines()
                .create(rows.map(row -> new OwnedLine(
                        row.values().has("householdItemName")
                                ? LineOwner.householdItem(purchases.idFor(row))
                                : LineOwner.workItem(workItems.idFor(row)),
                        fieldsOf(row))));
    }

    private BudgetLineFields fieldsOf(TableRow row) {
        ObjectNode json = row.values().has("householdItemName") // such a line's category is fixed
                ? run.withIds(row, NameKind.VENDOR, NameKind.SOURCE)
                : run.withIds(row, NameKind.VENDOR, NameKind.SOURCE, NameKind.BUDGET_CATEGORY);
        json.putIfAbsent("budgetSourceId", json.textNode(Funding.DISCRETIONARY));
        return run.request(json, BudgetLineFields.class, Map.of("plannedAmount", "0"));
    }
}
