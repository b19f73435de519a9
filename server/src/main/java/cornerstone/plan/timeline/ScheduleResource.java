package cornerstone.plan.timeline;

import cornerstone.account.user.Access;
import cornerstone.platform.revision.Cached;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Path("/api")
@RolesAllowed(Access.READ)
public class ScheduleResource {
    private final TimelineQuery timeline;
    private final ScheduleReportQuery reports;

    ScheduleResource(TimelineQuery timeline, ScheduleReportQuery reports) {
        this.timeline = timeline;
        this.reports = reports;
    }

    @GET
    @Cached
    @Path("timeline")
    public Timeline timeline() {
        return timeline.timeline();
    }

    @POST
    @Path("schedule")
    public ScheduleReport report(ScheduleRequest request) {
        return reports.report(request);
    }
}
