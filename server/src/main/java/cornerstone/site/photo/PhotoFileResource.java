package cornerstone.site.photo;

import cornerstone.account.user.Access;
import cornerstone.platform.files.Binary;
import cornerstone.platform.files.Downloads;
import cornerstone.site.photo.picture.Format;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;

/** The pictures themselves. A browser may keep them for good, since a changed picture gets another address. */
@Path("/api/photos")
@RolesAllowed({Access.READ, Access.ASSIGNED})
public class PhotoFileResource {

    private final PhotoQueries queries;
    private final PhotoFiles files;

    PhotoFileResource(PhotoQueries queries, PhotoFiles files) {
        this.queries = queries;
        this.files = files;
    }

    @GET
    @Path("{id}/file")
    @Binary({"image/jpeg", "image/png", "image/webp"})
    public Response file(@RestPath String id) {
        return send(id, files::shown);
    }

    @GET
    @Path("{id}/original")
    @Binary({"image/jpeg", "image/png", "image/webp"})
    public Response original(@RestPath String id) {
        return send(id, files::original);
    }

    @GET
    @Path("{id}/thumbnail")
    @Binary("image/jpeg")
    public Response thumbnail(@RestPath String id) {
        return send(id, files::thumbnail);
    }

    private Response send(String id, Function<PhotoView, java.nio.file.Path> choice) {
        PhotoView photo = queries.get(id);
        java.nio.file.Path file = choice.apply(photo);
        Format format = file.equals(files.original(photo)) ? Format.ofMediaType(photo.mimeType()) : Format.JPEG;
        String name = photo.originalFilename().replaceFirst("\\.\\w{3,4}$", "") + "." + format.extension();
        return Downloads.inline(file, format.mediaType(), name)
                .header(HttpHeaders.CACHE_CONTROL, "private, max-age=31536000, immutable")
                .build();
    }
}
