package cornerstone.account.user;

import cornerstone.platform.Text;
import cornerstone.platform.store.Identified;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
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

    @Enumerated(EnumType.STRING)
    private AuthProvider authProvider;

    private @Nullable String passwordHash;
    private @Nullable Instant deactivatedAt;

    static User local(NewUser fields, String passwordHash) {
        User user = new User();
        user.changeEmail(fields.email());
        user.displayName = fields.displayName();
        user.role = fields.role();
        user.authProvider = AuthProvider.LOCAL;
        user.passwordHash = passwordHash;
        return user;
    }

    void apply(UserPatch patch) {
        changeEmail(patch.email().or(email));
        displayName = patch.displayName().or(displayName);
        role = patch.role().or(role);
    }

    void changePassword(String hash) {
        passwordHash = hash;
    }

    void deactivate(Instant now) {
        if (deactivatedAt == null) {
            deactivatedAt = now;
        }
    }

    boolean isActiveAdmin() {
        return role == Role.ADMIN && deactivatedAt == null;
    }

    Credentials credentials() {
        return new Credentials(view(), passwordHash);
    }

    UserView view() {
        return new UserView(
                id(), email, displayName, role, null, authProvider, createdAt(), updatedAt(), deactivatedAt);
    }

    private void changeEmail(String address) {
        email = address;
        emailKey = Text.fold(address);
    }
}
