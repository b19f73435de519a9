package cornerstone.site.paperless;

import cornerstone.account.user.Access;
import cornerstone.platform.files.Binary;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/paperless")
@RolesAllowed(Access.READ)
public class PaperlessResource {
    public record PaperlessDocumentEnvelope(PaperlessDocument document) {}

    public record PaperlessTags(List<PaperlessTag> tags) {}

    /** An original may be of any type, such as a page with a script, which must not open under our address. */
    private static final Set<String> SAFE_TO_SHOW =
            Set.of("image/webp", "image/png", "image/jpeg", "image/gif", "application/pdf");

    private final Paperless paperless;

    PaperlessResource(Paperless paperless) {
        this.paperless = paperless;
    }

    @GET
    @Path("status")
    public PaperlessStatus status() {
        return paperless.status();
    }

    @GET
    @Path("tags")
    public PaperlessTags tags() {
        return new PaperlessTags(paperless.tags());
    }

    @GET
    @Path("documents")
    public PaperlessPage search(@BeanParam PaperlessSearch search) {
        return paperless.search(search);
    }

    @GET
    @Path("documents/{id}")
    public PaperlessDocumentEnvelope get(@RestPath int id) {
        return new PaperlessDocumentEnvelope(paperless.get(id));
    }

    @GET
    @Path("documents/{id}/thumb")
    @Binary({"image/webp"})
    public Response thumbnail(@RestPath int id) {
        return passOn(paperless.file(id, "thumb"), "image/webp")
                .header("Cache-Control", "private, max-age=600")
                .build();
    }

    @GET
    @Path("documents/{id}/preview")
    @Binary({"application/pdf", "application/octet-stream"})
    public Response preview(@RestPath int id) {
        return passOn(paperless.file(id, "preview"), "application/pdf").build();
    }

    private static Response.ResponseBuilder passOn(PaperlessApi.Download file, String usualType) {
        String type = Objects.requireNonNullElse(file.type(), usualType)
                .replaceFirst(";.*", "")
                .strip()
                .toLowerCase(Locale.ROOT);
        return Response.ok(file.content(), SAFE_TO_SHOW.contains(type) ? type : "application/octet-stream")
                .header("Content-Disposition", file.disposition());
    }
}
