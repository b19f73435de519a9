package cornerstone.budget.subsidy;

import cornerstone.budget.cost.ReductionType;
import cornerstone.platform.Money;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Identified;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "subsidy_programs")
class SubsidyProgram extends Identified {
    private static final BigDecimal ALL = BigDecimal.valueOf(100);

    private String name;
    private @Nullable String description;
    private @Nullable String eligibility;

    @Enumerated(EnumType.STRING)
    private ReductionType reductionType;

    private BigDecimal reductionValue;
    private @Nullable Money maximumAmount;

    @Enumerated(EnumType.STRING)
    private ApplicationStatus applicationStatus = ApplicationStatus.ELIGIBLE;

    private @Nullable LocalDate applicationDeadline;
    private @Nullable String notes;

    @Column(updatable = false)
    private @Nullable String createdBy;

    static SubsidyProgram by(String authorId) {
        SubsidyProgram program = new SubsidyProgram();
        program.createdBy = authorId;
        return program;
    }

    SubsidyProgram apply(SubsidyProgramFields fields) {
        name = fields.name().or(name);
        description = fields.description().orNullable(description);
        eligibility = fields.eligibility().orNullable(eligibility);
        reductionType = fields.reductionType().or(reductionType);
        reductionValue = fields.reductionValue().or(reductionValue);
        maximumAmount = fields.maximumAmount().orNullable(maximumAmount);
        applicationStatus = fields.applicationStatus().or(applicationStatus);
        applicationDeadline = fields.applicationDeadline().orNullable(applicationDeadline);
        notes = fields.notes().orNullable(notes);
        if (reductionType == ReductionType.FIXED) {
            reductionValue = Money.of(reductionValue).toDecimal();
        } else if (reductionValue.compareTo(ALL) > 0) {
            throw ApiException.invalid("/reductionValue", "above_100_percent", "A percentage is at most 100");
        }
        if (reductionValue.signum() == 0) {
            throw ApiException.invalid("/reductionValue", "not_positive", "must be more than 0");
        }
        return this;
    }

    ApplicationStatus status() {
        return applicationStatus;
    }
}
