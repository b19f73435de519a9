package cornerstone.insight.digest;

import cornerstone.account.user.Access;
import cornerstone.account.user.CurrentUser;
import cornerstone.platform.Language;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;

@Path("/api/users/me/digest")
public class DigestResource {
    public record Digest(DigestFrequency frequency) {}

    /** The language is the one on the screen. It counts while the user has chosen none. */
    public record DigestChoice(DigestFrequency frequency, Language language) {}

    private final Subscriptions subscriptions;
    private final CurrentUser user;

    DigestResource(Subscriptions subscriptions, CurrentUser user) {
        this.subscriptions = subscriptions;
        this.user = user;
    }

    @GET
    @RolesAllowed(Access.READ)
    public Digest get() {
        return new Digest(subscriptions.frequencyOf(user.id()));
    }

    /** Anyone may choose, as with a preference. Whether they may read the list is asked each morning. */
    @PATCH
    @RolesAllowed(Access.SELF)
    public Digest choose(DigestChoice choice) {
        subscriptions.choose(user.id(), choice.frequency(), choice.language());
        return new Digest(choice.frequency());
    }
}
