package cornerstone.account.user;

import cornerstone.account.audit.Audit;
import cornerstone.account.audit.AuditAction;
import cornerstone.platform.Text;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.revision.AccessEnded;
import cornerstone.platform.store.Repository;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.platform.wire.Scalars;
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
    private final Audit audit;
    private final Sql sql;
    private final Clock clock;
    private final Event<Record> events;

    UserService(
            Users users,
            Passwords passwords,
            CurrentUser currentUser,
            Audit audit,
            Sql sql,
            Clock clock,
            Event<Record> events) {
        this.users = users;
        this.passwords = passwords;
        this.currentUser = currentUser;
        this.audit = audit;
        this.sql = sql;
        this.clock = clock;
        this.events = events;
    }

    @Transactional
    public boolean isSetupRequired() {
        return users.count() == 0;
    }

    public UserView setUp(String email, String displayName, String password) {
        requireNoUser(); // before the hash too, so that a stranger cannot keep the server busy with it
        return storeFirst(new NewUser(email, displayName, password, Role.ADMIN, null), passwords.hash(password));
    }

    public UserView create(NewUser fields) {
        return storeCreated(fields, passwords.hash(fields.password()));
    }

    @Transactional
    public UserView get(String id) {
        return users.existing(id).view();
    }

    @Transactional
    List<UserView> search(@Nullable String text) {
        String wanted = Text.fold(Objects.requireNonNullElse(text, ""));
        boolean seesAddresses = currentUser.role().seesContactDetails();
        return users.listAll(Repository.oldestFirst()).stream()
                .map(User::view)
                .filter(user -> Text.fold(user.displayName()).contains(wanted)
                        || (seesAddresses && Text.fold(user.email()).contains(wanted)))
                .toList();
    }

    @Transactional
    public Optional<Credentials> credentialsFor(String email) {
        return users.withEmail(email).map(User::credentials);
    }

    /** Refuses an address that is taken, and a contractor without a firm. */
    @Transactional
    public void checkNew(String email, Role role, @Nullable String vendorId) {
        requireVendor(role, vendorId);
        requireFree(email, null);
    }

    @Writes
    public UserView store(NewUser fields, String hash) {
        checkNew(fields.email(), fields.role(), fields.vendorId());
        return users.save(User.local(fields, hash)).view();
    }

    @Writes
    UserView update(String id, UserPatch patch) {
        User user = users.existing(id);
        UserView before = user.view();
        if (user.isActiveAdmin() && patch.role().or(Role.ADMIN) != Role.ADMIN && users.activeAdmins() == 1) {
            throw new ApiException(ErrorCode.LAST_ADMIN, "The only active admin must stay an admin");
        }
        if (patch.role().isSent() || patch.vendorId().isSent()) {
            requireVendor(patch.role().or(before.role()), patch.vendorId().orNullable(before.vendorId()));
        }
        patch.email().value().ifPresent(email -> requireFree(email, id));
        user.apply(patch);
        UserView after = users.save(user).view();
        announce(before, after);
        return after;
    }

    @Writes
    public void storePassword(String id, String hash) {
        users.existing(id).changePassword(hash);
        events.fire(new PasswordChanged(id));
    }

    /** Stores the same password in today's form, unless it has been changed meanwhile. */
    @Writes
    public void rehash(String id, String oldHash, String newHash) {
        sql.update("update users set password_hash = ? where id = ? and password_hash = ?", newHash, id, oldHash);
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
        if (user.isActive()) {
            user.deactivate(clock.instant());
            events.fire(new UserDeactivated(id));
            audit.record(AuditAction.USER_DEACTIVATED, id, null);
        }
    }

    @Writes
    UserView reactivate(String id) {
        User user = users.existing(id);
        if (!user.isActive()) {
            user.reactivate();
            audit.record(AuditAction.USER_REACTIVATED, id, null);
        }
        return users.save(user).view();
    }

    @Writes
    UserView storeFirst(NewUser fields, String hash) {
        requireNoUser();
        return storeCreated(fields, hash);
    }

    @Writes
    UserView storeCreated(NewUser fields, String hash) {
        UserView user = store(fields, hash);
        audit.record(AuditAction.USER_CREATED, user.id(), null);
        return user;
    }

    private void announce(UserView before, UserView after) {
        if (before.role() != after.role()) {
            audit.record(AuditAction.ROLE_CHANGED, after.id(), Scalars.nameOf(after.role()));
            events.fire(new AccessEnded(after.id()));
        }
        if (!before.email().equals(after.email())
                || !before.displayName().equals(after.displayName())
                || (before.role() == after.role() && !Objects.equals(before.vendorId(), after.vendorId()))) {
            audit.record(AuditAction.USER_CHANGED, after.id(), null);
        }
    }

    private void requireNoUser() {
        if (!isSetupRequired()) {
            throw new ApiException(ErrorCode.SETUP_COMPLETE, "The first account exists already");
        }
    }

    private void requireVendor(Role role, @Nullable String vendorId) {
        if (role != Role.CONTRACTOR) {
            return;
        }
        if (vendorId == null) {
            throw ApiException.invalid("/vendorId", "required", "A contractor needs a vendor");
        }
        if (!sql.exists("select 1 from vendors where id = ?", vendorId)) {
            throw ApiException.unknownReference("/vendorId", "vendor");
        }
    }

    private void requireFree(String email, @Nullable String ownId) {
        if (users.withEmail(email).filter(holder -> !holder.id().equals(ownId)).isPresent()) {
            throw ApiException.taken("/email", "Another account has this address");
        }
    }
}
