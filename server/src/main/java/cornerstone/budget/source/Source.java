package cornerstone.budget.source;

import cornerstone.budget.cost.CommitmentInterest;
import cornerstone.budget.cost.Funding;
import cornerstone.platform.Money;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Identified;
import cornerstone.project.reference.References;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "budget_sources")
class Source extends Identified {
    private String name;

    @Enumerated(EnumType.STRING)
    private SourceType sourceType;

    private Money totalAmount;
    private @Nullable BigDecimal interestRate;
    private @Nullable String terms;
    private @Nullable String notes;
    private @Nullable String reference;
    private @Nullable String contactAddress;
    private @Nullable BigDecimal commitmentRate;
    private @Nullable LocalDate commitmentFrom;

    @Enumerated(EnumType.STRING)
    private SourceStatus status = SourceStatus.ACTIVE;

    @Column(updatable = false)
    private @Nullable String createdBy;

    static Source of(SourceFields fields, String authorId) {
        Source source = new Source();
        source.createdBy = authorId;
        source.change(fields);
        return source;
    }

    void change(SourceFields fields) {
        fields.sourceType().value().ifPresent(this::retype);
        totalAmount = fields.totalAmount().or(totalAmount);
        if (totalAmount.equals(Money.ZERO) && !isDiscretionary()) {
            throw ApiException.invalid("/totalAmount", "not_positive", "must be more than 0");
        }
        name = fields.name().or(name);
        interestRate = fields.interestRate().orNullable(interestRate);
        terms = fields.terms().orNullable(terms);
        notes = fields.notes().orNullable(notes);
        status = fields.status().or(status);
        reference = fields.reference().orNullable(reference);
        contactAddress = fields.contactAddress().orNullable(contactAddress);
        commitmentRate = fields.commitmentRate().orNullable(commitmentRate);
        commitmentFrom = fields.commitmentFrom().orNullable(commitmentFrom);
    }

    private void retype(SourceType next) {
        if (isDiscretionary() || next == SourceType.DISCRETIONARY) {
            throw ApiException.invalid(
                    "/sourceType", "invalid_choice", "The built-in source is the only discretionary one, and stays so");
        }
        sourceType = next;
    }

    boolean isDiscretionary() {
        return sourceType == SourceType.DISCRETIONARY;
    }

    SourceView view(Funding funding, References references, LocalDate today) {
        List<Funding.Drawing> drawings = funding.drawingsOn(id());
        return new SourceView(
                id(),
                name,
                sourceType,
                totalAmount,
                interestRate,
                terms,
                notes,
                status,
                isDiscretionary(),
                SourceFigures.of(totalAmount, funding.plannedOn(id()), drawings),
                reference,
                contactAddress,
                commitmentRate,
                commitmentFrom,
                commitmentRate == null || commitmentFrom == null
                        ? null
                        : CommitmentInterest.of(totalAmount, commitmentRate, commitmentFrom, drawings, today),
                references.user(createdBy),
                createdAt(),
                updatedAt());
    }
}
