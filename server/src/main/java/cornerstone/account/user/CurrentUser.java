package cornerstone.account.user;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The user on whose behalf the current request runs. */
@ApplicationScoped
public class CurrentUser {
    private static final String STANDING = Standing.class.getName();

    private final CurrentIdentityAssociation association;

    CurrentUser(CurrentIdentityAssociation association) {
        this.association = association;
    }

    public static SecurityIdentity identityOf(String userId, Role role) {
        return identityOf(new Standing(userId, role, null), role.rights());
    }

    public static SecurityIdentity identityOf(Standing standing, Set<String> rights) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(standing.userId()))
                .addRoles(rights)
                .addAttribute(STANDING, standing)
                .build();
    }

    public Optional<String> idIfSignedIn() {
        return standing().map(Standing::userId);
    }

    public String id() {
        return idIfSignedIn().orElseThrow();
    }

    public Role role() {
        return standing().orElseThrow().role();
    }

    /** The vendor to whose records a contractor is confined; null for everyone who is not confined. */
    public @Nullable String vendorId() {
        return standing()
                .filter(user -> user.role() == Role.CONTRACTOR)
                .map(contractor -> Objects.requireNonNull(contractor.vendorId()))
                .orElse(null);
    }

    public boolean isAdmin() {
        return association.getIdentity().hasRole(Access.ADMIN);
    }

    private Optional<Standing> standing() {
        return Optional.ofNullable(association.getIdentity().getAttribute(STANDING));
    }
}
