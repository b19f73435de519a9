package cornerstone.budget.source;

import cornerstone.platform.Money;
import cornerstone.platform.wire.BlankAsNull;
import cornerstone.platform.wire.Patch;
import cornerstone.platform.wire.RequiredOnCreate;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/**
 * What a request may say of a source.
 *
 * @param commitmentRate percent a month, on what is not yet drawn, from {@code commitmentFrom} on
 */
public record SourceFields(
        @RequiredOnCreate Patch<@NotBlank @CodePointLength(max = 200) String> name,
        @RequiredOnCreate Patch<SourceType> sourceType,
        @RequiredOnCreate Patch<@PositiveOrZero Money> totalAmount,
        Patch<@Nullable @Min(0) @Max(100) BigDecimal> interestRate,
        Patch<@Nullable String> terms,
        Patch<@Nullable String> notes,
        Patch<SourceStatus> status,
        Patch<@Nullable @BlankAsNull @CodePointLength(max = 200) String> reference,
        Patch<@Nullable @BlankAsNull @CodePointLength(max = 500) String> contactAddress,
        Patch<@Nullable @Min(0) @Max(100) BigDecimal> commitmentRate,
        Patch<@Nullable LocalDate> commitmentFrom) {}
