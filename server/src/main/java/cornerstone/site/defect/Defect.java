package cornerstone.site.defect;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Identified;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("UnusedVariable") // some fields are read only by queries
@Entity
@Table(name = "defects")
class Defect extends Identified {
    @Column(updatable = false)
    private int number;

    private String title;
    private @Nullable String description;
    private @Nullable String areaId;
    private @Nullable String vendorId;
    private @Nullable String workItemId;

    @Enumerated(EnumType.STRING)
    private Severity severity = Severity.MEDIUM;

    @Enumerated(EnumType.STRING)
    private DefectStatus status = DefectStatus.OPEN;

    private @Nullable LocalDate deadline;
    private LocalDate foundOn;
    private @Nullable LocalDate notifiedOn;
    private @Nullable LocalDate closedOn;

    @Column(updatable = false)
    private @Nullable String diaryEntryId;

    @Column(updatable = false)
    private @Nullable String createdBy;

    static Defect found(int number, LocalDate day, String authorId) {
        Defect defect = new Defect();
        defect.number = number;
        defect.foundOn = day;
        defect.createdBy = authorId;
        return defect;
    }

    Defect describedBy(DiaryIssue issue) {
        diaryEntryId = issue.entryId();
        title = issue.title();
        description = issue.description();
        severity = issue.severity();
        return this;
    }

    Defect apply(DefectFields fields, LocalDate today) {
        title = fields.title().or(title);
        description = fields.description().orNullable(description);
        areaId = fields.areaId().orNullable(areaId);
        vendorId = fields.vendorId().orNullable(vendorId);
        workItemId = fields.workItemId().orNullable(workItemId);
        severity = fields.severity().or(severity);
        deadline = fields.deadline().orNullable(deadline);
        foundOn = fields.foundOn().or(foundOn);
        fields.status().value().ifPresent(next -> moveTo(next, today));
        notifiedOn = fields.notifiedOn().orNullable(notifiedOn);
        if (fields.closedOn().isSent() && status != DefectStatus.ACCEPTED) {
            throw ApiException.invalid("/closedOn", "not_closed", "Only a defect whose repair is accepted is closed");
        }
        closedOn = fields.closedOn().value().orElse(closedOn);
        requireAfterFinding(deadline, "/deadline", fields.deadline().isSent());
        requireAfterFinding(notifiedOn, "/notifiedOn", fields.notifiedOn().isSent());
        requireAfterFinding(closedOn, "/closedOn", fields.closedOn().isSent());
        return this;
    }

    /** A vendor may say that it is fixed. Whether it is, the owner decides, and that stands. */
    void checkVendorMaySet(DefectStatus next) {
        if (next != DefectStatus.REPORTED_FIXED) {
            throw new ApiException(ErrorCode.FORBIDDEN, "A contractor may only report a defect as fixed");
        } else if (status == DefectStatus.ACCEPTED) {
            throw new ApiException(ErrorCode.FORBIDDEN, "The repair has been accepted already");
        }
    }

    void notifyWith(LocalDate newDeadline, LocalDate today) {
        if (status != DefectStatus.ACCEPTED) {
            moveTo(DefectStatus.NOTIFIED, today);
            deadline = newDeadline;
            requireAfterFinding(deadline, "/deadline", true);
        }
    }

    private void moveTo(DefectStatus next, LocalDate today) {
        LocalDate day = today.isBefore(foundOn) ? foundOn : today;
        // A second notice leaves the day of the first, which is the one that shows it was given in time.
        if (next == DefectStatus.NOTIFIED && notifiedOn == null) {
            notifiedOn = day;
        }
        if (next != status) {
            closedOn = next == DefectStatus.ACCEPTED ? day : null;
        }
        status = next;
    }

    private void requireAfterFinding(@Nullable LocalDate day, String path, boolean sent) {
        if (day != null && day.isBefore(foundOn)) {
            throw sent
                    ? ApiException.invalid(path, "before_found", "must not be before the day the defect was found")
                    : ApiException.invalid("/foundOn", "found_too_late", "must not be after " + path.substring(1));
        }
    }
}
