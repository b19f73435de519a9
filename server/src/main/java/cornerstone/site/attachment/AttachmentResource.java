package cornerstone.site.attachment;

import cornerstone.account.user.Access;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.config.SizeLimit;
import cornerstone.platform.files.Binary;
import cornerstone.platform.files.Multipart;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/attachments")
public class AttachmentResource {
    public record AttachmentEnvelope(Attachment attachment) {}

    /**
     * One record's files.
     *
     * @param maxMegabytes the limit for a further file, so that a client need not send one to learn it
     */
    public record AttachmentList(List<Attachment> attachments, int maxMegabytes) {}

    private final Attachments attachments;
    private final AttachmentFiles files;
    private final SizeLimit limit;

    AttachmentResource(Attachments attachments, AttachmentFiles files, Configuration configuration) {
        this.attachments = attachments;
        this.files = files;
        this.limit = configuration.maxUpload();
    }

    @GET
    @RolesAllowed(Access.READ)
    public AttachmentList list(@BeanParam AttachmentOwner owner) {
        return new AttachmentList(attachments.of(owner), limit.megabytes());
    }

    @GET
    @Path("all")
    @RolesAllowed(Access.READ)
    public AttachmentPage all(@BeanParam AttachmentFilter filter) {
        return attachments.page(filter);
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public AttachmentEnvelope create(Multipart<AttachmentOwner> body) throws IOException {
        return new AttachmentEnvelope(files.add(body.read(limit)));
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Access.READ)
    public AttachmentEnvelope get(@RestPath String id) {
        return new AttachmentEnvelope(attachments.get(id));
    }

    @GET
    @Path("{id}/file")
    @RolesAllowed(Access.READ)
    @Binary({"application/pdf", "image/*", "application/octet-stream"})
    public Response file(@RestPath String id, @RestQuery @DefaultValue("false") boolean download) {
        return files.send(id, download);
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed(Access.EDIT)
    public AttachmentEnvelope update(@RestPath String id, AttachmentPatch patch) {
        return new AttachmentEnvelope(attachments.update(id, patch));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.EDIT)
    public void delete(@RestPath String id) {
        attachments.delete(id);
    }
}
