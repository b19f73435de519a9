package cornerstone.account.oidc;

import cornerstone.account.link.Invitation;
import cornerstone.account.link.Invitations;
import cornerstone.account.user.Credentials;
import cornerstone.account.user.ProviderAccounts;
import cornerstone.account.user.ProviderAccounts.Subject;
import cornerstone.account.user.Role;
import cornerstone.account.user.UserService;
import cornerstone.account.user.UserView;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Locale;
import java.util.Optional;

/** Decides which account, if any, belongs to someone whom the provider has signed in. */
@ApplicationScoped
class Admissions {
    private final Provider provider;
    private final UserService users;
    private final ProviderAccounts accounts;
    private final Invitations invitations;

    Admissions(Provider provider, UserService users, ProviderAccounts accounts, Invitations invitations) {
        this.provider = provider;
        this.users = users;
        this.accounts = accounts;
        this.invitations = invitations;
    }

    /** A refusal undoes any link that was made on the way to it. */
    @Writes
    UserView accountOf(Visitor visitor) {
        if (users.isSetupRequired()) {
            // A first user would close the setup, and there could never be an admin.
            throw new RefusedException(Refusal.OIDC_ERROR, "the first admin has not been set up");
        }
        Subject subject = new Subject(provider.client().issuer(), visitor.subject());
        UserView user = accounts.recognise(subject).orElseGet(() -> firstLogin(subject, visitor));
        if (user.deactivatedAt() != null) {
            throw new RefusedException(Refusal.ACCOUNT_DEACTIVATED);
        }
        return user;
    }

    private UserView firstLogin(Subject subject, Visitor visitor) {
        String email = visitor.email();
        if (email == null) {
            throw new RefusedException(Refusal.MISSING_EMAIL);
        }
        Optional<UserView> holder = users.credentialsFor(email).map(Credentials::user);
        Optional<Invitation> invitation = invitations.openFor(email);
        boolean isVerified = provider.vouchesFor(visitor);
        if (isVerified && holder.filter(user -> isSame(user.email(), email)).isPresent()) {
            return accounts.link(holder.get().id(), subject);
        }
        if (isVerified && invitation.filter(open -> isSame(open.email(), email)).isPresent()) {
            Invitation open = invitation.get();
            UserView user = accounts.create(subject, email, visitor.name(), open.role(), open.vendorId());
            invitations.use(open.id(), user.id());
            return user;
        }
        if (!provider.welcomes(email, isVerified)) {
            throw new RefusedException(invitation.isPresent() ? Refusal.EMAIL_CONFLICT : Refusal.NOT_ALLOWED);
        }
        if (holder.isPresent()
                || invitation.filter(Admissions::givesLessThanMembership).isPresent()) {
            throw new RefusedException(Refusal.EMAIL_CONFLICT);
        }
        return accounts.create(subject, email, visitor.name(), Role.MEMBER, null);
    }

    /** Stricter than the search that found it: straße.de and strasse.de may have different owners. */
    private static boolean isSame(String address, String other) {
        return address.toLowerCase(Locale.ROOT).equals(other.toLowerCase(Locale.ROOT));
    }

    /** A contractor must not get to see the budget by choosing the other button. */
    private static boolean givesLessThanMembership(Invitation invitation) {
        return !invitation.role().rights().containsAll(Role.MEMBER.rights());
    }
}
