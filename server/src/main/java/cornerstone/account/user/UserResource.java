package cornerstone.account.user;

import cornerstone.platform.wire.Patch;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.hibernate.validator.constraints.CodePointLength;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/users")
public class UserResource {
    public record UserList(List<UserView> users) {}

    public record OwnName(
            @NotBlank @CodePointLength(max = 100) String displayName) {}

    private final UserService users;
    private final CurrentUser currentUser;

    UserResource(UserService users, CurrentUser currentUser) {
        this.users = users;
        this.currentUser = currentUser;
    }

    @GET
    @RolesAllowed(Access.READ)
    public UserList list(@RestQuery @Nullable String q) {
        return new UserList(users.search(q));
    }

    @POST
    @RolesAllowed(Access.PEOPLE)
    @ResponseStatus(201)
    public UserEnvelope create(NewUser fields) {
        return new UserEnvelope(users.create(fields));
    }

    @GET
    @Path("me")
    @RolesAllowed(Access.SELF)
    public UserView me() {
        return users.get(currentUser.id());
    }

    @PATCH
    @Path("me")
    @RolesAllowed(Access.SELF)
    public UserView rename(OwnName name) {
        return users.update(
                currentUser.id(),
                new UserPatch(Patch.absent(), Patch.of(name.displayName()), Patch.absent(), Patch.absent()));
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed(Access.PEOPLE)
    public UserView update(@RestPath String id, UserPatch patch) {
        return users.update(id, patch);
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.PEOPLE)
    public void deactivate(@RestPath String id) {
        users.deactivate(id);
    }

    @POST
    @Path("{id}/reactivate")
    @RolesAllowed(Access.PEOPLE)
    public UserView reactivate(@RestPath String id) {
        return users.reactivate(id);
    }
}
