package cornerstone.exchange.tableimport;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cornerstone.budget.cost.Funding;
import cornerstone.budget.line.BudgetLineBatch.OwnedLine;
import cornerstone.budget.line.BudgetLineFields;
import cornerstone.budget.owner.LineOwner;
import cornerstone.exchange.layout.NameKind;
import cornerstone.exchange.table.Table.TableRow;
import cornerstone.plan.household.HouseholdBatch;
import cornerstone.plan.household.HouseholdItemFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row becomes a household item, and its price a budget line of that item. */
record PurchaseIntake(Run run) implements Intake {
    @Override
    public void complete(TableRow row) {
        Amounts.multiplyOut(row.values());
    }

    @Override
    public String likenessOf(ObjectNode values) {
        return Intake.likeness(values, "name", "areaName");
    }

    @Override
    public void check(TableRow row) {
        if (hasPrice(row)) {
            run.findings.attempt(row.line(), "plannedAmount", () -> lineOf(row));
        }
        HouseholdBatch.check(fieldsOf(row));
    }

    @Override
    public void store(Stream<TableRow> rows) {
        List<TableRow> stored = new ArrayList<>();
        List<String> ids = run.tools.purchases().create(rows.peek(stored::add).map(this::fieldsOf));
        run.tools
                .lines()
                .create(IntStream.range(0, ids.size())
                        .filter(place -> hasPrice(stored.get(place)))
                        .mapToObj(place ->
                                new OwnedLine(LineOwner.householdItem(ids.get(place)), lineOf(stored.get(place)))));
    }

    private HouseholdItemFields fieldsOf(TableRow row) {
        return run.request(
                run.withIds(row, NameKind.HOUSEHOLD_CATEGORY, NameKind.AREA, NameKind.VENDOR),
                HouseholdItemFields.class,
                Map.of("name", "?"));
    }

    private static boolean hasPrice(TableRow row) {
        return row.values().has("plannedAmount");
    }

    private BudgetLineFields lineOf(TableRow row) {
        ObjectNode json = row.values().deepCopy().retain("plannedAmount").put("budgetSourceId", Funding.DISCRETIONARY);
        return run.request(json, BudgetLineFields.class, Map.of());
    }
}
