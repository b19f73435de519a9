package cornerstone.account.user;

import java.util.Set;

public enum Role {
    ADMIN,
    MEMBER,
    VIEWER,
    CONTRACTOR;

    /** Whether other people's e-mail addresses and phone numbers are shown to it, and found by its searches. */
    public boolean seesContactDetails() {
        return rights().contains(Access.EDIT);
    }

    public Set<String> rights() {
        return switch (this) {
            case ADMIN ->
                Set.of(Access.SELF, Access.CREDENTIALS, Access.READ, Access.EDIT, Access.ADMIN, Access.PEOPLE);
            case MEMBER -> Set.of(Access.SELF, Access.CREDENTIALS, Access.READ, Access.EDIT);
            case VIEWER -> Set.of(Access.SELF, Access.CREDENTIALS, Access.READ);
            case CONTRACTOR -> Set.of(Access.SELF, Access.CREDENTIALS, Access.ASSIGNED);
        };
    }
}
