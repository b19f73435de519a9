package cornerstone.project.privacy;

import cornerstone.account.user.CurrentUser;
import cornerstone.account.user.UserRef;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.References;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/** JSON answers are masked by {@link MaskingFilter}. Whatever writes another format asks here. */
@ApplicationScoped
public class Masks {
    private final CurrentUser user;
    private final Sql sql;

    Masks(CurrentUser user, Sql sql) {
        this.user = user;
        this.sql = sql;
    }

    /** The mask of whoever is signed in. */
    public Mask current() {
        return user.role().seesContactDetails() ? Mask.NONE : Mask.allBut(ownEmail());
    }

    @Transactional
    String ownEmail() {
        UserRef self = References.in(sql).user(user.id());
        return self == null ? "" : self.email();
    }
}
