package cornerstone.exchange.movingin;

import cornerstone.plan.household.HouseholdCategoryView;
import cornerstone.plan.household.HouseholdStatus;
import cornerstone.plan.planner.MilestoneRole;
import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.schedule.Step;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.store.RecordType;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;

/** Work items, milestones and purchases, with all that links them. */
record PlanMove(Move move) {

    void run(ZoneId zone) {
        OldDatabase old = move.old();
        old.forEach("work_items", this::workItem);
        old.forEach(
                "work_item_notes",
                row -> move.copy(row, Subject.named(row.text("content")))
                        .authored()
                        .parent("work_item_id", "work_items")
                        .texts("content")
                        .into("notes"));
        old.forEach(
                "work_item_subtasks",
                row -> move.copy(row, Subject.named(row.text("title")))
                        .identity()
                        .parent("work_item_id", "work_items")
                        .texts("title")
                        .set("completed", row.flag("is_completed"))
                        .sortOrder()
                        .into("subtasks"));
        old.forEach("work_item_dependencies", this::dependency);

        old.forEach("milestones", row -> milestone(row, zone));
        old.forEach("sqlite_sequence", this::countOn);
        old.forEach("milestone_work_items", row -> milestoneLink(row, MilestoneRole.CONTRIBUTES));
        old.forEach("work_item_milestone_deps", row -> milestoneLink(row, MilestoneRole.WAITS));

        old.forEach("household_items", this::purchase);
        old.forEach("household_item_deps", this::deliveryDependency);
        old.forEach(
                "household_item_notes",
                row -> move.note(
                        Finding.of(Remark.PURCHASE_NOTE, purchaseOf(row)).changing(row.text("content"), null)));
    }

    private void workItem(OldRow row) {
        move.copy(row, Subject.of(RecordType.WORK_ITEM, row, "title"))
                .authored()
                .texts("title", "description")
                .choice("status", WorkStatus.NOT_STARTED)
                .number("duration_days", 0, Step.MOST_DAYS)
                .period("start_date", "end_date")
                .period("actual_start_date", "actual_end_date")
                .period("start_after", "start_before")
                .reference("area_id", "areas")
                .reference("assigned_user_id", "users")
                .reference("assigned_vendor_id", "vendors")
                .into("work_items");
    }

    private void dependency(OldRow row) {
        move.copy(row, move.subject(RecordType.WORK_ITEM, row.text("successor_id")))
                .parent("predecessor_id", "work_items")
                .parent("successor_id", "work_items")
                .choice("dependency_type", DependencyType.FINISH_TO_START)
                .number("lead_lag_days", -Step.MOST_DAYS, Step.MOST_DAYS)
                .into("dependencies");
    }

    private void milestone(OldRow row, ZoneId zone) {
        Subject subject = Subject.of(RecordType.MILESTONE, row, "title");
        Copy milestone = move.copy(row, subject)
                .authored()
                .texts("title", "description", "color")
                .day("target_date");
        if (!row.flag("is_completed")) {
            milestone.into("milestones");
            return;
        }
        Optional<Instant> moment = row.moment("completed_at");
        LocalDate day = moment.map(at -> LocalDate.ofInstant(at, zone))
                .orElseGet(() -> milestone.requiredDayOf("completed_at"));
        milestone
                .set("completed_at", moment.isPresent() ? moment.get() : day)
                .set("completed_on", day)
                .into("milestones");
    }

    /** The id of a deleted milestone is not given again, since diary entries still name it. */
    private void countOn(OldRow sequence) {
        if (sequence.text("name").equals("milestones")) {
            move.sql().update("delete from sqlite_sequence where name = 'milestones'");
            move.sql()
                    .update(
                            "insert into sqlite_sequence values ('milestones', cast(? as integer))",
                            sequence.text("seq"));
        }
    }

    private void milestoneLink(OldRow row, MilestoneRole role) {
        move.copy(row, move.subject(RecordType.WORK_ITEM, row.text("work_item_id")))
                .parent("milestone_id", "milestones")
                .parent("work_item_id", "work_items")
                .set("kind", role)
                .into("milestone_links");
    }

    private void purchase(OldRow row) {
        String category = move.idIn("household_categories", row.text("category_id"));
        move.copy(row, Subject.of(RecordType.HOUSEHOLD_ITEM, row, "name"))
                .authored()
                .texts("name", "description", "url")
                .set("category_id", Objects.requireNonNullElse(category, HouseholdCategoryView.OTHER))
                .choice("status", HouseholdStatus.PLANNED)
                .number("quantity", 1, Integer.MAX_VALUE)
                .reference("vendor_id", "vendors")
                .reference("area_id", "areas")
                .days("order_date", "actual_delivery_date")
                .period("earliest_delivery_date", "latest_delivery_date")
                .into("household_items");
    }

    private void deliveryDependency(OldRow row) {
        String kind = row.text("predecessor_type").equals("milestone") ? "milestone" : "work_item";
        move.copy(row, purchaseOf(row))
                .parent("household_item_id", "household_items")
                .parent(kind + "_id", kind + "s", row.text("predecessor_id"))
                .into("household_dependencies");
    }

    private Subject purchaseOf(OldRow row) {
        return move.subject(RecordType.HOUSEHOLD_ITEM, row.text("household_item_id"));
    }
}
