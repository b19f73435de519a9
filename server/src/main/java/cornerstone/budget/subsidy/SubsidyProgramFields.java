package cornerstone.budget.subsidy;

import cornerstone.budget.cost.ReductionType;
import cornerstone.platform.Money;
import cornerstone.platform.wire.Patch;
import cornerstone.platform.wire.RequiredOnCreate;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/**
 * What a request may say of a program.
 *
 * @param maximumAmount of a percentage, the cost that counts; of a fixed amount, the payout
 * @param categoryIds replaces the set; with none, every line is eligible
 */
public record SubsidyProgramFields(
        @RequiredOnCreate Patch<@NotBlank @CodePointLength(max = 200) String> name,
        Patch<@Nullable @CodePointLength(max = 10_000) String> description,
        Patch<@Nullable @CodePointLength(max = 10_000) String> eligibility,
        @RequiredOnCreate Patch<ReductionType> reductionType,
        @RequiredOnCreate Patch<@Positive @Max(1_000_000_000_000L) BigDecimal> reductionValue,
        Patch<@Nullable @Positive Money> maximumAmount,
        Patch<ApplicationStatus> applicationStatus,
        Patch<@Nullable LocalDate> applicationDeadline,
        Patch<@Nullable @CodePointLength(max = 10_000) String> notes,
        Patch<List<String>> categoryIds) {}
