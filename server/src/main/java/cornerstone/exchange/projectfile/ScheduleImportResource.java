package cornerstone.exchange.projectfile;

import cornerstone.account.user.Access;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.config.SizeLimit;
import cornerstone.platform.files.Multipart;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;

@Path("/api/imports/schedule")
@RolesAllowed(Access.EDIT)
public class ScheduleImportResource {
    private final ScheduleImport imports;
    private final SizeLimit limit;

    ScheduleImportResource(ScheduleImport imports, Configuration configuration) {
        this.imports = imports;
        this.limit = configuration.maxUpload();
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public ImportedSchedule importSchedule(Multipart<ScheduleImportFields> body) throws IOException {
        return imports.run(body.read(limit));
    }
}
