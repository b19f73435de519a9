package cornerstone.account.token;

import cornerstone.account.audit.Audit;
import cornerstone.account.audit.AuditAction;
import cornerstone.account.secret.Tokens;
import cornerstone.account.user.CurrentUser;
import cornerstone.account.user.Standing;
import cornerstone.account.user.UserDeactivated;
import cornerstone.platform.Today;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.revision.AccessEnded;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class ApiTokens {
    private static final String PREFIX = "cst_";

    /** A proxy that signs people in may send a bearer token of its own, which is none of our business. */
    private static final Pattern OURS = Pattern.compile("(?i:Bearer) +(" + PREFIX + "\\w+)");

    private static final Duration LATELY = Duration.ofHours(1);

    private final Sql sql;
    private final Clock clock;
    private final Today today;
    private final CurrentUser user;
    private final Audit audit;
    private final Event<AccessEnded> endings;

    ApiTokens(Sql sql, Clock clock, Today today, CurrentUser user, Audit audit, Event<AccessEnded> endings) {
        this.sql = sql;
        this.clock = clock;
        this.today = today;
        this.user = user;
        this.audit = audit;
        this.endings = endings;
    }

    public static Optional<String> offeredIn(@Nullable String authorization) {
        return Optional.ofNullable(authorization)
                .map(OURS::matcher)
                .filter(Matcher::matches)
                .map(header -> header.group(1));
    }

    @Transactional
    public Optional<Bearer> find(String token) {
        return sql.first(
                "select " + Standing.COLUMNS + """
                , t.read_only, t.last_used_at > ? as used from api_tokens t join users u on u.id = t.user_id
                where t.token_hash = ? and (t.expires_on is null or t.expires_on >= ?) and u.deactivated_at is null""",
                row -> new Bearer(Standing.of(row), row.flag("read_only"), row.flag("used")),
                clock.instant().minus(LATELY),
                Tokens.digest(token),
                today.date());
    }

    @Writes
    public void noteUse(String token) {
        sql.update(
                "update api_tokens set last_used_at = ? where token_hash = ?", clock.instant(), Tokens.digest(token));
    }

    @Transactional
    List<ApiToken> mine() {
        return sql.list(
                "select * from api_tokens where user_id = ? order by rowid",
                row -> new ApiToken(
                        row.text("id"),
                        row.text("name"),
                        row.flag("read_only"),
                        row.dateOrNull("expires_on"),
                        row.textOrNull("last_used_at") == null ? null : row.instant("last_used_at"),
                        row.instant("created_at")),
                user.id());
    }

    @Writes
    ApiTokenResource.IssuedToken issue(NewApiToken fields) {
        String id = UUID.randomUUID().toString();
        String token = PREFIX + Tokens.random();
        sql.update(
                """
                insert into api_tokens (id, token_hash, user_id, name, read_only, expires_on, created_at)
                values (?, ?, ?, ?, ?, ?, ?)""",
                id,
                Tokens.digest(token),
                user.id(),
                fields.name(),
                fields.readOnly().or(false),
                fields.expiresOn(),
                clock.instant());
        audit.record(AuditAction.TOKEN_CREATED, null, fields.name());
        return new ApiTokenResource.IssuedToken(id, token);
    }

    @Writes
    void revoke(String id) {
        String name = sql.first(
                        "delete from api_tokens where id = ? and user_id = ? returning name",
                        row -> row.text("name"),
                        id,
                        user.id())
                .orElseThrow(() -> ApiException.notFound("token"));
        audit.record(AuditAction.TOKEN_REVOKED, null, name);
        endings.fire(new AccessEnded(user.id()));
    }

    void endWithAccount(@Observes UserDeactivated event) {
        sql.update("delete from api_tokens where user_id = ?", event.userId());
    }
}
