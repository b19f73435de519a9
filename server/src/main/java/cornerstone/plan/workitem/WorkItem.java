package cornerstone.plan.workitem;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Identified;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "work_items")
@DynamicUpdate // the planner writes the scheduled dates behind this entity's back
class WorkItem extends Identified {
    private String title;
    private @Nullable String description;
    private @Nullable String phase;
    private @Nullable Integer optimisticDays;
    private @Nullable Integer pessimisticDays;
    private @Nullable String areaId;
    private @Nullable String assignedUserId;
    private @Nullable String assignedVendorId;

    @Embedded
    private Timing timing = Timing.UNPLANNED;

    @Column(updatable = false)
    private @Nullable String createdBy;

    static WorkItem of(WorkItemFields fields, String authorId) {
        WorkItem item = new WorkItem();
        item.createdBy = authorId;
        item.describe(fields);
        item.timing = item.timing.with(fields);
        item.estimate(fields);
        return item;
    }

    void change(WorkItemFields fields, LocalDate today) {
        describe(fields);
        timing = timing.changedBy(fields, today);
        estimate(fields);
    }

    String title() {
        return title;
    }

    Timing timing() {
        return timing;
    }

    boolean isAssignedTo(String userId) {
        return userId.equals(assignedUserId);
    }

    /** Only what is sent is checked: a delay past the worst case must not be refused, and the forecast follows it. */
    private void estimate(WorkItemFields fields) {
        optimisticDays = fields.optimisticDays().orNullable(optimisticDays);
        pessimisticDays = fields.pessimisticDays().orNullable(pessimisticDays);
        Integer days = timing.durationDays();
        if (days != null
                && fields.optimisticDays().value().filter(best -> best > days).isPresent()) {
            throw ApiException.invalid(
                    "/optimisticDays", "above_duration", "At best the work cannot take longer than planned");
        }
        if (days != null
                && fields.pessimisticDays()
                        .value()
                        .filter(worst -> worst < days)
                        .isPresent()) {
            throw ApiException.invalid(
                    "/pessimisticDays", "below_duration", "At worst the work cannot be quicker than planned");
        }
    }

    private void describe(WorkItemFields fields) {
        title = fields.title().or(title);
        description = fields.description().orNullable(description);
        phase = fields.phase().orNullable(phase);
        areaId = fields.areaId().orNullable(areaId);
        assignedUserId = fields.assignedUserId().orNullable(assignedUserId);
        assignedVendorId = fields.assignedVendorId().orNullable(assignedVendorId);
        if (assignedUserId != null && assignedVendorId != null) {
            throw ApiException.invalid(
                    fields.assignedVendorId().isSent() ? "/assignedVendorId" : "/assignedUserId",
                    "assigned_twice",
                    "Assign a person or a vendor, not both");
        }
    }
}
