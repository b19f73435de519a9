package cornerstone.exchange.projectfile;

import cornerstone.account.user.Access;
import cornerstone.platform.files.Binary;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;

@Path("/api/exports/schedule.xml")
@RolesAllowed(Access.READ)
public class ScheduleExportResource {
    private final ScheduleExport exports;

    ScheduleExportResource(ScheduleExport exports) {
        this.exports = exports;
    }

    @GET
    @Binary("application/xml")
    public Response exportSchedule() throws IOException {
        return exports.download();
    }
}
