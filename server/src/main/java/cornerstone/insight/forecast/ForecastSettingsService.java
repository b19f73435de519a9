package cornerstone.insight.forecast;

import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

@ApplicationScoped
public class ForecastSettingsService {
    private final Sql sql;

    ForecastSettingsService(Sql sql) {
        this.sql = sql;
    }

    @Transactional
    ForecastSettings current() {
        return ForecastSettings.in(sql);
    }

    @Writes
    public ForecastSettings update(ForecastSettingsPatch patch) {
        ForecastSettings before = current();
        sql.update(
                "update forecast_settings set monthly_waiting_cost = ?, uses_experience = ?",
                patch.monthlyWaitingCost().orNullable(before.monthlyWaitingCost()),
                patch.usesExperience().or(before.usesExperience()));
        return current();
    }
}
