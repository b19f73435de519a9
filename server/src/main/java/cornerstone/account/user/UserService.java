package cornerstone.account.user;

import cornerstone.platform.Text;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Repository;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class UserService {
    private final Users users;
    private final Passwords passwords;
    private final CurrentUser currentUser;
    private final Clock clock;
    private final Event<UserDeactivated> deactivations;

    UserService(
            Users users,
            Passwords passwords,
            CurrentUser currentUser,
            Clock clock,
            Event<UserDeactivated> deactivations) {
        this.users = users;
        this.passwords = passwords;
        this.currentUser = currentUser;
        this.clock = clock;
        this.deactivations = deactivations;
    }

    @Transactional
    public boolean isSetupRequired() {
        return users.count() == 0;
    }

    public UserView setUp(String email, String displayName, String password) {
        requireNoUser(); // before the hash too, so that a stranger cannot keep the server busy with it
        return storeFirst(new NewUser(email, displayName, password, Role.ADMIN), passwords.hash(password));
    }

    public UserView create(NewUser fields) {
        return store(fields, passwords.hash(fields.password()));
    }

    @Transactional
    public UserView get(String id) {
        return users.existing(id).view();
    }

    @Transactional
    List<UserView> search(@Nullable String text) {
        String wanted = Text.fold(Objects.requireNonNullElse(text, ""));
        return users.listAll(Repository.oldestFirst()).stream()
                .map(User::view)
                .filter(user -> Text.fold(user.email()).contains(wanted)
                        || Text.fold(user.displayName()).contains(wanted))
                .toList();
    }

    @Transactional
    public Optional<Credentials> credentialsFor(String email) {
        return users.withEmail(email).map(User::credentials);
    }

    @Writes
    UserView update(String id, UserPatch patch) {
        User user = users.existing(id);
        if (user.isActiveAdmin() && patch.role().or(Role.ADMIN) != Role.ADMIN && users.activeAdmins() == 1) {
            throw new ApiException(ErrorCode.LAST_ADMIN, "The only active admin must stay an admin");
        }
        patch.email().value().ifPresent(email -> requireFree(email, id));
        user.apply(patch);
        return users.save(user).view();
    }

    @Writes
    public void storePassword(String id, String hash) {
        users.existing(id).changePassword(hash);
    }

    @Writes
    void deactivate(String id) {
        User user = users.existing(id);
        if (id.equals(currentUser.id())) {
            throw new ApiException(ErrorCode.SELF_DEACTIVATION, "You cannot deactivate your own account");
        }
        // Two admins who deactivate each other at the same moment have both passed the role check.
        if (user.isActiveAdmin() && users.activeAdmins() == 1) {
            throw new ApiException(ErrorCode.LAST_ADMIN, "The only active admin must stay active");
        }
        user.deactivate(clock.instant());
        deactivations.fire(new UserDeactivated(id));
    }

    @Writes
    UserView storeFirst(NewUser fields, String hash) {
        requireNoUser();
        return store(fields, hash);
    }

    @Writes
    UserView store(NewUser fields, String hash) {
        requireFree(fields.email(), null);
        return users.save(User.local(fields, hash)).view();
    }

    private void requireNoUser() {
        if (!isSetupRequired()) {
            throw new ApiException(ErrorCode.SETUP_COMPLETE, "The first account exists already");
        }
    }

    private void requireFree(String email, @Nullable String ownId) {
        if (users.withEmail(email).filter(holder -> !holder.id().equals(ownId)).isPresent()) {
            throw ApiException.taken("/email", "Another account has this address");
        }
    }
}
