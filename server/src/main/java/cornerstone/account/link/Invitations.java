package cornerstone.account.link;

import cornerstone.account.audit.Audit;
import cornerstone.account.audit.AuditAction;
import cornerstone.account.secret.Tokens;
import cornerstone.account.user.NewUser;
import cornerstone.account.user.Passwords;
import cornerstone.account.user.Role;
import cornerstone.account.user.UserService;
import cornerstone.account.user.UserView;
import cornerstone.platform.Text;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
public class Invitations {
    private static final Duration LIFE = Duration.ofDays(7);

    private final Sql sql;
    private final Clock clock;
    private final UserService users;
    private final Passwords passwords;
    private final Links links;
    private final LinkLetters letters;
    private final Audit audit;

    Invitations(
            Sql sql,
            Clock clock,
            UserService users,
            Passwords passwords,
            Links links,
            LinkLetters letters,
            Audit audit) {
        this.sql = sql;
        this.clock = clock;
        this.users = users;
        this.passwords = passwords;
        this.links = links;
        this.letters = letters;
        this.audit = audit;
    }

    @Transactional
    List<Invitation> open() {
        return openWhere(Where.ANY);
    }

    @Transactional
    public Optional<Invitation> openFor(String email) {
        return openWhere(Where.ANY.and("email_key = ?", Text.fold(email))).stream()
                .findFirst();
    }

    @Transactional
    Invitation behind(String token) {
        return openWhere(Where.ANY.and("token_hash = ?", Tokens.digest(token))).stream()
                .findFirst()
                .orElseThrow(Links::invalid);
    }

    IssuedInvitation issue(NewInvitation fields) {
        String token = Tokens.random();
        Invitation invitation = store(fields, token);
        String url = links.to("/join", token);
        return new IssuedInvitation(invitation, url, letters.sendInvitation(invitation.email(), url));
    }

    /** Replaces an earlier invitation of that address. */
    @Writes
    Invitation store(NewInvitation fields, String token) {
        users.checkNew(fields.email(), fields.role(), fields.vendorId());
        Instant now = clock.instant();
        sql.update(
                """
                replace into invitations (id, token_hash, email, email_key, role, vendor_id, expires_at, created_at)
                values (?, ?, ?, ?, ?, ?, ?, ?)""",
                UUID.randomUUID().toString(),
                Tokens.digest(token),
                fields.email(),
                Text.fold(fields.email()),
                fields.role(),
                fields.role() == Role.CONTRACTOR ? fields.vendorId() : null,
                now.plus(LIFE),
                now);
        audit.record(AuditAction.INVITATION_CREATED, null, fields.email());
        return behind(token);
    }

    @Writes
    void withdraw(String id) {
        String email = sql.first("delete from invitations where id = ? returning email", row -> row.text("email"), id)
                .orElseThrow(() -> ApiException.notFound("invitation"));
        audit.record(AuditAction.INVITATION_WITHDRAWN, null, email);
    }

    UserView accept(String token, String displayName, String password) {
        behind(token); // before the hash too, so that a stranger cannot keep the server busy with it
        return join(token, displayName, password, passwords.hash(password));
    }

    @Writes
    UserView join(String token, String displayName, String password, String hash) {
        Invitation invitation = behind(token);
        UserView user = users.store(
                new NewUser(invitation.email(), displayName, password, invitation.role(), invitation.vendorId()), hash);
        use(invitation.id(), user.id());
        return user;
    }

    @Writes
    public void use(String id, String userId) {
        sql.update("delete from invitations where id = ?", id);
        audit.recordBy(userId, AuditAction.INVITATION_ACCEPTED, null, null);
    }

    /** An invitation is void once its address has an account, however that came about. */
    private List<Invitation> openWhere(Where filter) {
        Where where = filter.and("expires_at > ? and email_key not in (select email_key from users)", clock.instant());
        return sql.list(
                "select * from invitations" + where.toSql() + " order by rowid",
                row -> new Invitation(
                        row.text("id"),
                        row.text("email"),
                        row.choice("role", Role.class),
                        row.textOrNull("vendor_id"),
                        row.instant("expires_at"),
                        row.instant("created_at")),
                where.arguments());
    }
}
