package cornerstone.plan.workitem;

import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.paging.Paging;
import cornerstone.platform.paging.SortOrder;
import cornerstone.platform.paging.Where;
import cornerstone.project.area.AreaFilter;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

public record WorkItemFilter(
        @BeanParam Paging paging,
        @RestQuery @Nullable String q,
        @RestQuery @Nullable WorkStatus status,
        @RestQuery @Nullable String areaId,
        @RestQuery @Nullable String assignedUserId,
        @RestQuery @Nullable String assignedVendorId,
        @RestQuery @Nullable String phase,
        @RestQuery @Nullable @Min(0) Integer budgetLinesMin,
        @RestQuery @Nullable @Min(0) Integer budgetLinesMax,
        @RestQuery @DefaultValue("created_at") WorkItemSort sortBy,
        @RestQuery @DefaultValue("desc") SortOrder sortOrder) {

    public enum WorkItemSort {
        TITLE("sort_key(w.title)"),
        STATUS("w.status"),
        START_DATE("w.start_date"),
        END_DATE("w.end_date"),
        CREATED_AT("w.created_at"),
        UPDATED_AT("w.updated_at");

        private final String expression;

        WorkItemSort(String expression) {
            this.expression = expression;
        }
    }

    /** Adds the bounds, given the expression that counts a work item's budget lines. */
    Where bounded(Where where, String lineCount) {
        return where.and(lineCount + " >= ?", budgetLinesMin).and(lineCount + " <= ?", budgetLinesMax);
    }

    /** Adds every filter but the bounds. */
    Where unbounded(Where where) {
        return AreaFilter.narrow(where, "w.area_id", areaId)
                .and("w.status = ?", status)
                .and("w.assigned_user_id = ?", assignedUserId)
                .and("w.assigned_vendor_id = ?", assignedVendorId)
                .and("w.phase = ?", phase)
                .containing(q, "w.title", "w.description");
    }

    String orderBy() {
        return sortOrder.toSql(sortBy.expression, "w");
    }
}
