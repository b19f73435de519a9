package cornerstone.exchange.tableimport;

import cornerstone.account.user.Access;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.config.SizeLimit;
import cornerstone.platform.files.Multipart;
import cornerstone.platform.files.Upload;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Path("/api/imports")
@RolesAllowed(Access.EDIT)
public class TableImportResource {
    private final TableImports imports;
    private final Turns turns;
    private final SizeLimit limit;

    TableImportResource(TableImports imports, Turns turns, Configuration configuration) {
        this.imports = imports;
        this.turns = turns;
        this.limit = configuration.maxUpload();
    }

    @POST
    public TableImportResult importTable(Multipart<TableImportFields> body) {
        Upload<TableImportFields> upload = body.read(limit);
        return turns.take(() -> imports.run(upload.file(), upload.fields()));
    }

    /** Answers 200 whatever is wrong with the rows, and 400 only if the file holds no table or passes a limit. */
    @POST
    @Path("preview")
    public TablePreview preview(Multipart<TablePreviewFields> body) {
        Upload<TablePreviewFields> upload = body.read(limit);
        return turns.take(() -> imports.preview(upload.file(), upload.fields()));
    }

    @GET
    @Path("progress")
    public TableProgress progress() {
        return turns.progress();
    }
}
