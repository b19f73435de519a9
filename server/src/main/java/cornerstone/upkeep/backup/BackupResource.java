package cornerstone.upkeep.backup;

import cornerstone.account.user.Access;
import cornerstone.account.user.CurrentUser;
import cornerstone.platform.files.Binary;
import cornerstone.platform.files.Downloads;
import cornerstone.platform.files.Multipart;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/backups")
@RolesAllowed(Access.ADMIN)
public class BackupResource {
    public record BackupList(List<Backup> backups) {}

    public record BackupEnvelope(Backup backup) {}

    public record BackupUpload() {}

    public record RestoreBegun(String message) {}

    private final BackupService backups;
    private final CurrentUser user;

    BackupResource(BackupService backups, CurrentUser user) {
        this.backups = backups;
        this.user = user;
    }

    @GET
    public BackupList list() {
        return new BackupList(backups.list());
    }

    @POST
    @ResponseStatus(201)
    public BackupEnvelope create() {
        return new BackupEnvelope(backups.create());
    }

    @POST
    @Path("upload")
    @ResponseStatus(201)
    public BackupEnvelope upload(Multipart<BackupUpload> body) throws IOException {
        return new BackupEnvelope(backups.receive(body));
    }

    @GET
    @Path("{filename}")
    @Binary({"application/gzip", "application/octet-stream"})
    public Response download(@RestPath String filename) {
        return Downloads.attachment(backups.download(filename), mediaTypeOf(filename), filename)
                .build();
    }

    @DELETE
    @Path("{filename}")
    public void delete(@RestPath String filename) throws IOException {
        backups.delete(filename);
    }

    /** It replaces the accounts too, so no API token may do it. */
    @POST
    @Path("{filename}/restore")
    @RolesAllowed(Access.PEOPLE)
    @ResponseStatus(202)
    public RestoreBegun restore(@RestPath String filename) {
        backups.restore(filename, user.id());
        return new RestoreBegun("The archive is whole. The server now starts again with it.");
    }

    static String mediaTypeOf(String filename) {
        return filename.endsWith(".gz") ? "application/gzip" : MediaType.APPLICATION_OCTET_STREAM;
    }
}
