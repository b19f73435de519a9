package cornerstone.account.user;

import java.util.Set;

public enum Role {
    ADMIN,
    MEMBER;

    public Set<String> rights() {
        return switch (this) {
            case ADMIN -> Set.of(Access.READ, Access.EDIT, Access.ADMIN);
            case MEMBER -> Set.of(Access.READ, Access.EDIT);
        };
    }
}
