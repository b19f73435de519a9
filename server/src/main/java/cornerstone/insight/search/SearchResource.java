package cornerstone.insight.search;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import org.hibernate.validator.constraints.CodePointLength;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/search")
public class SearchResource {
    public record SearchResults(List<SearchResult> results) {}

    private final Search search;

    SearchResource(Search search) {
        this.search = search;
    }

    @GET
    @RolesAllowed({Access.READ, Access.ASSIGNED})
    public SearchResults find(@RestQuery @Nullable @CodePointLength(max = 200) String q) {
        return new SearchResults(search.find(Objects.requireNonNullElse(q, "")));
    }
}
