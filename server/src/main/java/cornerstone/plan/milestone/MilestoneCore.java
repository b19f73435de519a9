package cornerstone.plan.milestone;

import cornerstone.platform.store.Row;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What every view of a milestone shows.
 *
 * @param completedAt a date or a timestamp, as it was sent
 * @param completedOn the day that it stands for
 * @param projectedDate the latest end of the contributing work; null without any
 */
public record MilestoneCore(
        int id,
        String title,
        LocalDate targetDate,
        boolean isCompleted,
        @Nullable String completedAt,
        @Nullable LocalDate completedOn,
        @Nullable String color,
        @Nullable LocalDate projectedDate) {
    /** The projected date of the milestone {@code m}. */
    public static final String PROJECTED_DATE = """
            (select max(c.end_date) from milestone_links l join work_items c on c.id = l.work_item_id
             where l.milestone_id = m.id and l.kind = 'CONTRIBUTES')""";

    static MilestoneCore of(Row row) {
        String completedAt = row.textOrNull("completed_at");
        return new MilestoneCore(
                row.integer("id"),
                row.text("title"),
                row.date("target_date"),
                completedAt != null,
                completedAt,
                row.dateOrNull("completed_on"),
                row.textOrNull("color"),
                row.dateOrNull("projected_date"));
    }
}
