package cornerstone.account.preference;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.util.List;
import org.hibernate.validator.constraints.CodePointLength;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/users/me/preferences")
@RolesAllowed(Access.SELF)
public class PreferenceResource {
    public record PreferenceChange(
            @CodePointLength(min = 1, max = 100) String key, String value) {}

    public record PreferenceEnvelope(Preference preference) {}

    public record PreferenceList(List<Preference> preferences) {}

    private final Preferences preferences;

    PreferenceResource(Preferences preferences) {
        this.preferences = preferences;
    }

    @GET
    public PreferenceList list() {
        return new PreferenceList(preferences.mine());
    }

    @PATCH
    public PreferenceEnvelope set(PreferenceChange change) {
        return new PreferenceEnvelope(preferences.set(change.key(), change.value()));
    }

    @DELETE
    @Path("{key}")
    public void remove(@RestPath String key) {
        preferences.remove(key);
    }
}
