package cornerstone.exchange.movingin;

import cornerstone.budget.cost.Confidence;
import cornerstone.budget.cost.Funding;
import cornerstone.budget.cost.ReductionType;
import cornerstone.budget.source.SourceStatus;
import cornerstone.budget.source.SourceType;
import cornerstone.budget.subsidy.ApplicationStatus;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.Money;
import cornerstone.platform.store.RecordType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Sources, budget lines and subsidies.
 *
 * @param storesNetAmounts false for the releases that stored a net line with a quantity as gross
 */
record BudgetMove(Move move, BigDecimal vatRate, boolean storesNetAmounts) {
    private static final BigDecimal GROSS_OF_EARLY_RELEASES = new BigDecimal("1.19");
    private static final BigDecimal WHOLE = BigDecimal.valueOf(100);
    private static final String UNASSIGNED = "Not yet assigned";

    void run() {
        OldDatabase old = move.old();
        move.arrived("budget_sources", Funding.DISCRETIONARY, Funding.DISCRETIONARY);
        old.forEach("budget_sources", this::source);
        workLines(old.rows("work_item_budgets"));
        old.forEach(
                "household_item_budgets",
                row -> line(row, RecordType.HOUSEHOLD_ITEM, row.text("household_item_id"))
                        .parent("household_item_id", "household_items")
                        .into("budget_lines"));

        old.forEach("subsidy_programs", this::subsidy);
        old.forEach(
                "subsidy_program_categories",
                row -> ofSubsidy(row)
                        .parent("budget_category_id", "budget_categories")
                        .into("subsidy_categories"));
        old.forEach(
                "work_item_subsidies",
                row -> ofSubsidy(row).parent("work_item_id", "work_items").into("subsidy_links"));
        old.forEach(
                "household_item_subsidies",
                row -> ofSubsidy(row)
                        .parent("household_item_id", "household_items")
                        .into("subsidy_links"));
    }

    private void source(OldRow row) {
        Copy source = move.copy(row, Subject.of(RecordType.BUDGET_SOURCE, row, "name"))
                .authored()
                .texts("name", "terms", "notes", "reference", "contact_address")
                .money("total_amount")
                .decimal("interest_rate")
                .choice("source_type", SourceType.OTHER)
                .choice("status", SourceStatus.ACTIVE);
        if (row.flag("is_discretionary")) {
            move.sql().update("delete from budget_sources where id = ?", Funding.DISCRETIONARY);
            source.set("id", Funding.DISCRETIONARY)
                    .set("source_type", SourceType.DISCRETIONARY)
                    .into("budget_sources");
        } else {
            source.into("budget_sources");
        }
    }

    private void workLines(List<OldRow> rows) {
        String shelter = UUID.randomUUID().toString();
        if (rows.stream().anyMatch(row -> !row.has("work_item_id"))) {
            move.copy(new OldRow(Map.of()), Subject.named(UNASSIGNED))
                    .set("id", shelter)
                    .set("title", UNASSIGNED)
                    .set("status", WorkStatus.NOT_STARTED)
                    .set("created_at", move.now())
                    .set("updated_at", move.now())
                    .into("work_items");
        }
        for (OldRow row : rows) {
            String owner = row.has("work_item_id") ? row.text("work_item_id") : shelter;
            if (owner.equals(shelter)) {
                move.note(Finding.of(Remark.LINE_WITHOUT_ITEM, subjectOf(row, RecordType.WORK_ITEM, owner)));
            }
            line(row, RecordType.WORK_ITEM, owner)
                    .parent("work_item_id", "work_items", owner)
                    .into("budget_lines");
        }
    }

    private Copy line(OldRow row, RecordType ownerType, String ownerId) {
        Subject subject = subjectOf(row, ownerType, ownerId);
        Copy line = move.copy(row, subject);
        Money amount = line.moneyOf("planned_amount");
        boolean isNet = row.text("includes_vat").equals("0");
        if (isNet && amount.isPositive() && !row.has("quantity")) {
            move.note(Finding.of(Remark.VAT_PERHAPS_TWICE, subject).worth(amount));
        } else if (isNet && amount.isPositive() && !storesNetAmounts) {
            Money gross = amount;
            amount = Money.of(gross.toDecimal().divide(GROSS_OF_EARLY_RELEASES, 2, RoundingMode.HALF_UP));
            move.note(Finding.of(Remark.MADE_NET, subject).changing(gross, amount));
        }
        return line.authored()
                .texts("description", "unit")
                .set("planned_amount", amount)
                .set("includes_vat", !isNet)
                .set("vat_rate", Copy.plain(vatRate))
                .choice("confidence", Confidence.OWN_ESTIMATE)
                .decimal("quantity")
                .money("unit_price")
                .reference("budget_category_id", "budget_categories")
                .reference("budget_source_id", "budget_sources")
                .reference("vendor_id", "vendors");
    }

    /** A line is opened through its owner. */
    private Subject subjectOf(OldRow line, RecordType ownerType, String ownerId) {
        Subject owner = move.subject(ownerType, ownerId);
        return line.has("description")
                ? new Subject(owner.type(), owner.id(), owner.name() + ": " + line.text("description"))
                : owner;
    }

    private void subsidy(OldRow row) {
        Subject subject = Subject.of(RecordType.SUBSIDY_PROGRAM, row, "name");
        Copy program = move.copy(row, subject);
        ReductionType type = program.choiceOf("reduction_type", ReductionType.FIXED);
        BigDecimal value = type == ReductionType.FIXED
                ? program.moneyOf("reduction_value").toDecimal()
                : row.decimal("reduction_value").orElse(BigDecimal.ZERO);
        if (type == ReductionType.PERCENTAGE && value.compareTo(WHOLE) > 0) {
            move.note(Finding.of(Remark.VALUE_CHANGED, subject).changing(Copy.plain(value) + " %", "100 %"));
            value = WHOLE;
        }
        Money most = row.has("maximum_amount") ? program.moneyOf("maximum_amount") : null;
        if (Money.ZERO.equals(most)) {
            move.note(Finding.of(Remark.VALUE_CHANGED, subject).changing(most, null));
            most = null;
        }
        if (row.flag("includes_no_category_items")) {
            move.note(Finding.of(Remark.SUBSIDY_WITHOUT_CATEGORY, subject));
        }
        program.authored()
                .texts("name", "description", "eligibility", "notes")
                .set("reduction_type", type)
                .set("reduction_value", Copy.plain(value))
                .set("maximum_amount", most)
                .choice("application_status", ApplicationStatus.ELIGIBLE)
                .days("application_deadline")
                .into("subsidy_programs");
    }

    private Copy ofSubsidy(OldRow link) {
        return move.copy(link, move.subject(RecordType.SUBSIDY_PROGRAM, link.text("subsidy_program_id")))
                .parent("subsidy_program_id", "subsidy_programs");
    }
}
