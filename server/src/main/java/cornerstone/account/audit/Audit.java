package cornerstone.account.audit;

import cornerstone.platform.http.Callers;
import cornerstone.platform.paging.Paging;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import io.quarkus.arc.Arc;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Called inside a write, an entry is stored together with the change that it tells of, or not at all. */
@ApplicationScoped
public class Audit {
    private final Sql sql;
    private final Clock clock;
    private final Callers callers;
    private final CurrentVertxRequest request;
    private final CurrentIdentityAssociation identity;

    Audit(Sql sql, Clock clock, Callers callers, CurrentVertxRequest request, CurrentIdentityAssociation identity) {
        this.sql = sql;
        this.clock = clock;
        this.callers = callers;
        this.request = request;
        this.identity = identity;
    }

    /** Done by whoever is signed in, or outside a request by the server. */
    public void record(AuditAction action, @Nullable String subjectId, @Nullable String detail) {
        Optional<String> actorId = exchange()
                .map(exchange -> identity.getIdentity())
                .filter(caller -> !caller.isAnonymous())
                .map(caller -> caller.getPrincipal().getName());
        recordBy(actorId.orElse(null), action, subjectId, detail);
    }

    @Writes
    public void recordBy(
            @Nullable String actorId, AuditAction action, @Nullable String subjectId, @Nullable String detail) {
        sql.update(
                "insert into audit_log (at, action, actor_id, subject_id, detail, address) values (?, ?, ?, ?, ?, ?)",
                clock.instant(),
                action,
                actorId,
                subjectId,
                detail,
                exchange().map(callers::addressOf).orElse(null));
    }

    /** Guesses at accounts that do not exist get one entry a minute, so that strangers cannot fill the disk. */
    public void recordFailedLogin(@Nullable String userId) {
        String recent = """
                select 1 from (select * from audit_log order by id desc limit 100)
                where action = ? and subject_id is null and at > ?""";
        if (userId != null
                || !sql.exists(recent, AuditAction.LOGIN_FAILED, clock.instant().minusSeconds(60))) {
            recordBy(null, AuditAction.LOGIN_FAILED, userId, null);
        }
    }

    @Transactional
    AuditResource.AuditPage page(@Nullable String userId, Paging paging) {
        Map<String, AuditEntry.Person> people = sql.byId(
                "select id, display_name from users",
                row -> new AuditEntry.Person(row.text("id"), row.text("display_name")));
        Where where = Where.ANY.and("? in (actor_id, subject_id)", userId);
        return new AuditResource.AuditPage(
                sql.list(
                        "select * from audit_log" + where.toSql() + " order by id desc" + paging.toSql(),
                        row -> new AuditEntry(
                                row.integer("id"),
                                row.instant("at"),
                                row.choice("action", AuditAction.class),
                                people.get(row.textOrNull("actor_id")),
                                people.get(row.textOrNull("subject_id")),
                                row.textOrNull("detail"),
                                row.textOrNull("address")),
                        where.arguments()),
                paging.within(sql.count("from audit_log" + where.toSql(), where.arguments())));
    }

    private Optional<RoutingContext> exchange() {
        return Arc.container().requestContext().isActive()
                ? Optional.ofNullable(request.getCurrent())
                : Optional.empty();
    }
}
