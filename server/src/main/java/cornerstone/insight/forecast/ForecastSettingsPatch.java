package cornerstone.insight.forecast;

import cornerstone.platform.Money;
import cornerstone.platform.wire.Patch;
import jakarta.validation.constraints.PositiveOrZero;
import org.jspecify.annotations.Nullable;

public record ForecastSettingsPatch(
        Patch<@Nullable @PositiveOrZero Money> monthlyWaitingCost, Patch<Boolean> usesExperience) {}
