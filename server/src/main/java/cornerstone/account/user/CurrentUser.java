package cornerstone.account.user;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** The user on whose behalf the current request runs. */
@ApplicationScoped
public class CurrentUser {
    private final CurrentIdentityAssociation association;

    CurrentUser(CurrentIdentityAssociation association) {
        this.association = association;
    }

    public static SecurityIdentity identityOf(String userId, Role role) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(userId))
                .addRoles(role.rights())
                .build();
    }

    public Optional<String> idIfSignedIn() {
        SecurityIdentity identity = association.getIdentity();
        return identity.isAnonymous()
                ? Optional.empty()
                : Optional.of(identity.getPrincipal().getName());
    }

    public String id() {
        return idIfSignedIn().orElseThrow();
    }

    public boolean isAdmin() {
        return association.getIdentity().hasRole(Access.ADMIN);
    }
}
