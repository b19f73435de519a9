package cornerstone.account.user;

import cornerstone.platform.Text;
import cornerstone.platform.store.Repository;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

@ApplicationScoped
class Users implements Repository<User> {
    @Override
    public String noun() {
        return "user";
    }

    Optional<User> withEmail(String email) {
        return find("emailKey", Text.fold(email)).firstResultOptional();
    }

    Optional<User> withSubject(ProviderAccounts.Subject subject) {
        return find(
                        "oidcSubject = ?1 and (oidcIssuer = ?2 or oidcIssuer is null) order by oidcIssuer nulls last",
                        subject.id(),
                        subject.issuer())
                .firstResultOptional();
    }

    long activeAdmins() {
        return count("role = ?1 and deactivatedAt is null", Role.ADMIN);
    }
}
