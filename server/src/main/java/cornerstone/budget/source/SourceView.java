package cornerstone.budget.source;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.account.user.UserRef;
import cornerstone.budget.cost.CommitmentInterest;
import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public record SourceView(
        String id,
        String name,
        SourceType sourceType,
        Money totalAmount,
        @Nullable BigDecimal interestRate,
        @Nullable String terms,
        @Nullable String notes,
        SourceStatus status,
        boolean isDiscretionary,
        @JsonUnwrapped SourceFigures figures,
        @Nullable String reference,
        @Nullable String contactAddress,
        @Nullable BigDecimal commitmentRate,
        @Nullable LocalDate commitmentFrom,
        @Nullable CommitmentInterest commitmentInterest,
        @Nullable UserRef createdBy,
        Instant createdAt,
        Instant updatedAt) {}
