package cornerstone.site.diary;

import cornerstone.account.user.Access;
import cornerstone.platform.paging.Paging;
import cornerstone.platform.revision.Cached;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/diary-entries")
public class DiaryResource {
    public record DiaryPaging(
            @RestQuery @DefaultValue("1") @Min(1) int page,
            @RestQuery @DefaultValue("50") @Min(1) @Max(100) int pageSize) {}

    private final DiaryService service;
    private final DiaryQueries queries;

    DiaryResource(DiaryService service, DiaryQueries queries) {
        this.service = service;
        this.queries = queries;
    }

    @GET
    @Cached
    @RolesAllowed(Access.READ)
    public DiaryQueries.DiaryPage list(@BeanParam DiaryFilter filter, @BeanParam DiaryPaging paging) {
        return queries.page(filter, new Paging(paging.page(), paging.pageSize()));
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public DiaryEntryView create(DiaryEntryFields fields) {
        return service.create(fields);
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Access.READ)
    public DiaryEntryView get(@RestPath String id) {
        return queries.get(id);
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed(Access.EDIT)
    public DiaryEntryView update(@RestPath String id, DiaryEntryFields fields) {
        return service.update(id, fields);
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.ADMIN)
    public void delete(@RestPath String id) {
        service.delete(id);
    }
}
