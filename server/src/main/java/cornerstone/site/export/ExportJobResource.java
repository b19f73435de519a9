package cornerstone.site.export;

import cornerstone.account.user.Access;
import cornerstone.account.user.CurrentUser;
import cornerstone.platform.Language;
import cornerstone.site.diary.DiaryFilter;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/diary-export-jobs")
public class ExportJobResource {
    public record ExportJobEnvelope(ExportJobView job) {}

    public record ExportJobList(List<ExportJobView> jobs) {}

    private final DiaryExports diary;
    private final ExportJobs jobs;
    private final CurrentUser currentUser;

    ExportJobResource(DiaryExports diary, ExportJobs jobs, CurrentUser currentUser) {
        this.diary = diary;
        this.jobs = jobs;
        this.currentUser = currentUser;
    }

    /** A user has one job. A new one takes the place of the last, and cancels it if it still runs. */
    @POST
    @RolesAllowed(Access.READ)
    @ResponseStatus(202)
    public ExportJobEnvelope start(@BeanParam DiaryFilter filter, @RestQuery @Nullable Language locale) {
        Progress progress = new Progress();
        return new ExportJobEnvelope(jobs.start(diary.draft(filter, locale, progress), progress));
    }

    @GET
    @RolesAllowed(Access.READ)
    public ExportJobList list() {
        return new ExportJobList(jobs.of(currentUser.id()).stream().toList());
    }

    /** Cancels the job, or forgets one that has ended. Its file is kept. */
    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.READ)
    public void cancel(@RestPath String id) {
        jobs.cancel(currentUser.id(), id);
    }
}
