package cornerstone.account.user;

import cornerstone.account.audit.Audit;
import cornerstone.account.audit.AuditAction;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The accounts of people whom a single sign-on provider signs in. */
@ApplicationScoped
public class ProviderAccounts {
    /** The provider's lasting name for a person. Their address may change. */
    public record Subject(String issuer, String id) {}

    private final Users users;
    private final Audit audit;

    ProviderAccounts(Users users, Audit audit) {
        this.users = users;
        this.audit = audit;
    }

    /** Users who were moved in from elsewhere have no issuer yet, and take the first that signs them in. */
    @Writes
    public Optional<UserView> recognise(Subject subject) {
        return users.withSubject(subject)
                .map(user -> user.isLinkedTo(subject) ? user.view() : link(user.id(), subject));
    }

    /** The account keeps its password, and loses any earlier link. */
    @Writes
    public UserView link(String userId, Subject subject) {
        User user = users.existing(userId);
        user.linkTo(subject);
        audit.recordBy(userId, AuditAction.OIDC_LINKED, null, null);
        return users.save(user).view();
    }

    @Writes
    public UserView create(Subject subject, String email, String displayName, Role role, @Nullable String vendorId) {
        UserView user = users.save(User.fromProvider(subject, email, displayName, role, vendorId))
                .view();
        audit.recordBy(user.id(), AuditAction.OIDC_JOINED, null, null);
        return user;
    }
}
