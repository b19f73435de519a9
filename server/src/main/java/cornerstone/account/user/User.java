package cornerstone.account.user;

import cornerstone.platform.Text;
import cornerstone.platform.store.Identified;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "users")
class User extends Identified {
    private String email;

    @Column(unique = true)
    private String emailKey;

    private String displayName;

    @Enumerated(EnumType.STRING)
    private Role role;

    private @Nullable String vendorId;

    @Enumerated(EnumType.STRING)
    private AuthProvider authProvider;

    private @Nullable String passwordHash;
    private @Nullable String oidcIssuer;
    private @Nullable String oidcSubject;
    private @Nullable Instant deactivatedAt;

    @Formula("(select count(*) from second_factors f where f.user_id = id and f.confirmed = 1)")
    private int secondFactors;

    static User local(NewUser fields, String passwordHash) {
        User user = new User();
        user.changeEmail(fields.email());
        user.displayName = fields.displayName();
        user.assign(fields.role(), fields.vendorId());
        user.authProvider = AuthProvider.LOCAL;
        user.passwordHash = passwordHash;
        return user;
    }

    static User fromProvider(
            ProviderAccounts.Subject subject, String email, String displayName, Role role, @Nullable String vendorId) {
        User user = new User();
        user.changeEmail(email);
        user.displayName = displayName;
        user.assign(role, vendorId);
        user.authProvider = AuthProvider.OIDC;
        user.linkTo(subject);
        return user;
    }

    boolean isLinkedTo(ProviderAccounts.Subject subject) {
        return subject.issuer().equals(oidcIssuer) && subject.id().equals(oidcSubject);
    }

    void linkTo(ProviderAccounts.Subject subject) {
        oidcIssuer = subject.issuer();
        oidcSubject = subject.id();
    }

    void apply(UserPatch patch) {
        changeEmail(patch.email().or(email));
        displayName = patch.displayName().or(displayName);
        assign(patch.role().or(role), patch.vendorId().orNullable(vendorId));
    }

    void changePassword(String hash) {
        passwordHash = hash;
    }

    void deactivate(Instant now) {
        if (deactivatedAt == null) {
            deactivatedAt = now;
        }
    }

    void reactivate() {
        deactivatedAt = null;
    }

    boolean isActive() {
        return deactivatedAt == null;
    }

    boolean isActiveAdmin() {
        return role == Role.ADMIN && deactivatedAt == null;
    }

    Credentials credentials() {
        return new Credentials(view(), passwordHash);
    }

    UserView view() {
        return new UserView(
                id(),
                email,
                displayName,
                role,
                vendorId,
                authProvider,
                secondFactors > 0,
                createdAt(),
                updatedAt(),
                deactivatedAt);
    }

    private void assign(Role newRole, @Nullable String vendor) {
        role = newRole;
        vendorId = newRole == Role.CONTRACTOR ? vendor : null;
    }

    private void changeEmail(String address) {
        email = address;
        emailKey = Text.fold(address);
    }
}
