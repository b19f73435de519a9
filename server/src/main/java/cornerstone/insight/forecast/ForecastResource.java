package cornerstone.insight.forecast;

import cornerstone.account.user.Access;
import cornerstone.platform.revision.Cached;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;

@Path("/api/forecast")
@RolesAllowed(Access.READ)
public class ForecastResource {
    private final ForecastQuery query;
    private final ForecastSettingsService settings;

    ForecastResource(ForecastQuery query, ForecastSettingsService settings) {
        this.query = query;
        this.settings = settings;
    }

    @GET
    @Cached
    public Forecast get() {
        return new Forecaster(query.facts()).forecast();
    }

    @GET
    @Path("settings")
    public ForecastSettings settings() {
        return settings.current();
    }

    @PATCH
    @Path("settings")
    @RolesAllowed(Access.EDIT)
    public ForecastSettings update(ForecastSettingsPatch patch) {
        return settings.update(patch);
    }
}
