package cornerstone.exchange.movingin;

import java.time.Instant;
import java.util.List;

/**
 * How the house moved in. It tells of that day, and does not follow later changes.
 *
 * @param originalFolder where the other program's database lies, untouched
 * @param originalPhotos the same for its photos
 */
public record MovingInReport(
        Instant movedAt, String originalFolder, String originalPhotos, List<Arrival> arrivals, List<Finding> findings) {
    public record Arrival(Cargo cargo, int count) {}

    /** What is counted. Each is named after its table. */
    public enum Cargo {
        USERS,
        DAV_TOKENS,
        AREAS,
        VENDORS,
        CONTACTS,
        WORK_ITEMS,
        DEPENDENCIES,
        NOTES,
        SUBTASKS,
        MILESTONES,
        HOUSEHOLD_ITEMS,
        BUDGET_SOURCES,
        BUDGET_LINES,
        INVOICES,
        PAYMENTS,
        SUBSIDY_PROGRAMS,
        DIARY_ENTRIES,
        PHOTOS,
        DOCUMENT_LINKS
    }
}
