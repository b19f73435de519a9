package cornerstone.project.settings;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;

@Path("/api/settings")
public class SettingsResource {
    private final SettingsService settings;

    SettingsResource(SettingsService settings) {
        this.settings = settings;
    }

    @GET
    @RolesAllowed({Access.READ, Access.ASSIGNED})
    public Settings get() {
        return settings.current();
    }

    @PATCH
    @RolesAllowed(Access.ADMIN)
    public Settings update(SettingsPatch patch) {
        return settings.update(patch);
    }
}
