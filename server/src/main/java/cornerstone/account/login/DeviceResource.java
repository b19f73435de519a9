package cornerstone.account.login;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/users/me/devices")
@RolesAllowed(Access.CREDENTIALS)
public class DeviceResource {
    public record DeviceList(List<Device> devices) {}

    private final OwnLogins logins;

    DeviceResource(OwnLogins logins) {
        this.logins = logins;
    }

    @GET
    public DeviceList list() {
        return new DeviceList(logins.devices());
    }

    @DELETE
    @Path("{id}")
    public void signOut(@RestPath String id) {
        logins.endDevice(id);
    }
}
