package cornerstone.site.paperless;

import cornerstone.account.user.Access;
import cornerstone.platform.paging.Where;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import org.hibernate.validator.constraints.CodePointLength;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/document-links")
public class DocumentLinkResource {
    public record LinkedRecord(
            @RestQuery LinkOwner entityType,
            @RestQuery @CodePointLength(min = 1, max = 36) String entityId) {}

    public record DocumentLinkEnvelope(DocumentLink documentLink) {}

    /**
     * Links with their documents.
     *
     * @param trouble why no link has its document, if Paperless-ngx has failed
     */
    public record DocumentLinkList(
            List<DocumentLink> documentLinks, @Nullable PaperlessTrouble trouble) {}

    private final DocumentLinks links;
    private final Paperless paperless;

    DocumentLinkResource(DocumentLinks links, Paperless paperless) {
        this.links = links;
        this.paperless = paperless;
    }

    @GET
    @RolesAllowed(Access.READ)
    public DocumentLinkList list(@BeanParam LinkedRecord owner) {
        return withDocuments(links.list(
                Where.ANY.and("l.entity_id = ?", owner.entityId()).and("l.entity_type = ?", owner.entityType())));
    }

    @GET
    @Path("all")
    @RolesAllowed(Access.READ)
    public DocumentLinkList all() {
        return withDocuments(links.list(Where.ANY));
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public DocumentLinkEnvelope create(NewDocumentLink link) {
        return new DocumentLinkEnvelope(links.create(link));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.EDIT)
    public void delete(@RestPath String id) {
        links.delete(id);
    }

    /** Runs after the transaction that read the links. */
    private DocumentLinkList withDocuments(List<DocumentLink> stored) {
        try {
            Map<Integer, PaperlessDocument> documents = paperless.find(stored.stream()
                    .map(DocumentLink::paperlessDocumentId)
                    .distinct()
                    .toList());
            return new DocumentLinkList(
                    stored.stream()
                            .map(link -> link.with(documents.get(link.paperlessDocumentId())))
                            .toList(),
                    null);
        } catch (PaperlessException failure) {
            return new DocumentLinkList(stored, failure.trouble());
        }
    }
}
