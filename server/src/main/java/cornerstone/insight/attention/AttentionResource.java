package cornerstone.insight.attention;

import cornerstone.account.user.Access;
import cornerstone.account.user.CurrentUser;
import cornerstone.platform.revision.Cached;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import org.hibernate.validator.constraints.CodePointLength;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/attention")
public class AttentionResource {
    /** Each list has the first hundred, and {@code total} counts all that are not snoozed. */
    public record AttentionList(List<AttentionItem> items, int total, List<AttentionItem> snoozed) {}

    public record Snooze(
            @CodePointLength(min = 1, max = 200) String key, LocalDate until) {}

    private static final int MOST = 100;

    private final Attention attention;
    private final CurrentUser user;

    AttentionResource(Attention attention, CurrentUser user) {
        this.attention = attention;
        this.user = user;
    }

    @GET
    @Cached
    @RolesAllowed(Access.READ)
    public AttentionList list() {
        List<AttentionItem> all = attention.listFor(user.id());
        List<AttentionItem> awake =
                all.stream().filter(item -> item.snoozedUntil() == null).toList();
        return new AttentionList(
                awake.stream().limit(MOST).toList(),
                awake.size(),
                all.stream()
                        .filter(item -> item.snoozedUntil() != null)
                        .limit(MOST)
                        .toList());
    }

    @POST
    @Path("snoozes")
    @RolesAllowed(Access.EDIT)
    public void snooze(Snooze snooze) {
        attention.snooze(user.id(), snooze.key(), snooze.until());
    }

    @DELETE
    @Path("snoozes/{key}")
    @RolesAllowed(Access.EDIT)
    public void wake(@RestPath String key) {
        attention.wake(user.id(), key);
    }
}
