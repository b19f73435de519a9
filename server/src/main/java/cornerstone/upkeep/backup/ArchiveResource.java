package cornerstone.upkeep.backup;

import cornerstone.account.user.Access;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.files.Binary;
import cornerstone.upkeep.archive.ArchiveName;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.Clock;

/** What works without BACKUP_DIR too. */
@Path("/api")
@RolesAllowed(Access.ADMIN)
public class ArchiveResource {
    private final BackupService backups;
    private final BackupStatusQuery status;
    private final Configuration configuration;
    private final Clock clock;

    ArchiveResource(BackupService backups, BackupStatusQuery status, Configuration configuration, Clock clock) {
        this.backups = backups;
        this.status = status;
        this.configuration = configuration;
        this.clock = clock;
    }

    @GET
    @Path("archive")
    @Binary({"application/gzip", "application/octet-stream"})
    public Response download() {
        String name = new ArchiveName(clock.instant(), configuration.backup().passphrase() != null).text();
        return Response.ok((StreamingOutput) backups::streamTo, BackupResource.mediaTypeOf(name))
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
                .build();
    }

    @GET
    @Path("backup-status")
    public BackupStatus status() {
        return status.current();
    }
}
