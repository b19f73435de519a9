package cornerstone.site.photo;

import cornerstone.account.user.Access;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.config.SizeLimit;
import cornerstone.platform.files.Multipart;
import cornerstone.platform.paging.Paging;
import cornerstone.platform.revision.Cached;
import cornerstone.platform.wire.Scalars;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.validator.constraints.CodePointLength;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/photos")
public class PhotoResource {

    public record PhotoOwner(
            @RestQuery @CodePointLength(min = 1, max = 50) String entityType,
            @RestQuery @CodePointLength(min = 1, max = 36) String entityId) {}

    public record PhotoEnvelope(PhotoView photo) {}

    public record PhotoList(List<PhotoView> photos) {}

    private final PhotoUploads uploads;
    private final PhotoService service;
    private final PhotoQueries queries;
    private final Gallery gallery;
    private final SizeLimit limit;

    PhotoResource(
            PhotoUploads uploads,
            PhotoService service,
            PhotoQueries queries,
            Gallery gallery,
            Configuration configuration) {
        this.uploads = uploads;
        this.service = service;
        this.queries = queries;
        this.gallery = gallery;
        this.limit = configuration.maxPhoto();
    }

    @GET
    @RolesAllowed({Access.READ, Access.ASSIGNED})
    public PhotoList list(@BeanParam PhotoOwner owner) {
        return new PhotoList(Stream.of(PhotoOwnerType.values())
                .filter(type -> Scalars.nameOf(type).equals(owner.entityType()))
                .flatMap(type -> queries.withinReach(type.recordType(), owner.entityId()).stream())
                .toList());
    }

    @GET
    @Path("gallery")
    @Cached
    @RolesAllowed(Access.READ)
    public Gallery.GalleryPage gallery(@BeanParam Gallery.GalleryFilter filter, @BeanParam Paging paging) {
        return gallery.page(filter, paging);
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public PhotoEnvelope create(Multipart<PhotoFields> body) {
        return new PhotoEnvelope(uploads.add(body.read(limit)));
    }

    @PATCH
    @Path("reorder")
    @RolesAllowed(Access.EDIT)
    public void reorder(PhotoOrder order) {
        service.reorder(order);
    }

    @GET
    @Path("{id}")
    @RolesAllowed({Access.READ, Access.ASSIGNED})
    public PhotoEnvelope get(@RestPath String id) {
        return new PhotoEnvelope(queries.get(id));
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed(Access.EDIT)
    public PhotoEnvelope update(@RestPath String id, PhotoFields fields) {
        return new PhotoEnvelope(service.update(id, fields));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.EDIT)
    public void delete(@RestPath String id) {
        service.delete(id);
    }

    /** The file is the photo with the shapes drawn in. */
    @PUT
    @Path("{id}/markup")
    @RolesAllowed(Access.EDIT)
    public PhotoEnvelope markUp(@RestPath String id, Multipart<PhotoMarkup> body) {
        return new PhotoEnvelope(uploads.markUp(id, body.read(limit)));
    }

    @DELETE
    @Path("{id}/markup")
    @RolesAllowed(Access.EDIT)
    public PhotoEnvelope dropMarkup(@RestPath String id) {
        return new PhotoEnvelope(service.setMarkup(id, null, PhotoService.newVersion()));
    }
}
