package cornerstone.budget.invoice;

import cornerstone.platform.Money;
import cornerstone.platform.wire.BlankAsNull;
import cornerstone.platform.wire.Patch;
import cornerstone.platform.wire.RequiredOnCreate;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.LocalDate;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

public record PaymentFields(
        @RequiredOnCreate Patch<LocalDate> date,
        @RequiredOnCreate Patch<Money> amount,
        Patch<@PositiveOrZero Money> discount,
        Patch<@Nullable String> budgetSourceId,
        Patch<@Nullable LocalDate> claimedOn,
        Patch<@Nullable @BlankAsNull @CodePointLength(max = 2000) String> note,
        Patch<Boolean> planned) {}
