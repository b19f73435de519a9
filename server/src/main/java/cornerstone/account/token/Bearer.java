package cornerstone.account.token;

import cornerstone.account.user.Access;
import cornerstone.account.user.Standing;
import java.util.Set;
import java.util.stream.Collectors;

/** Someone who has shown a valid API token. */
public record Bearer(Standing user, boolean readOnly, boolean usedLately) {
    /** A POST that only computes, such as a preview, asks for no more than {@code READ}. */
    public Set<String> rights(boolean methodOnlyReads) {
        return user.role().rights().stream()
                .filter(right -> !right.equals(Access.CREDENTIALS) && !right.equals(Access.PEOPLE))
                .filter(right -> !readOnly || methodOnlyReads || right.equals(Access.READ))
                .collect(Collectors.toSet());
    }
}
