package cornerstone.insight.forecast;

import cornerstone.platform.Money;
import cornerstone.platform.store.Sql;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What the owner has told the forecast.
 *
 * @param monthlyWaitingCost rent, and whatever else ends with the move
 * @param dailyWaitingCost the same for a calendar day, which is the price of a day's delay
 */
public record ForecastSettings(
        @Nullable Money monthlyWaitingCost, @Nullable Money dailyWaitingCost, boolean usesExperience) {
    private static final BigDecimal MONTHS_A_DAY = BigDecimal.valueOf(12.0 / 365);

    static ForecastSettings in(Sql sql) {
        return sql.first("select * from forecast_settings", row -> {
                    Money monthly = row.moneyOrNull("monthly_waiting_cost");
                    return new ForecastSettings(
                            monthly, monthly == null ? null : monthly.times(MONTHS_A_DAY), row.flag("uses_experience"));
                })
                .orElseThrow();
    }
}
