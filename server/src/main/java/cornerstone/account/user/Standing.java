package cornerstone.account.user;

import cornerstone.platform.store.Row;
import org.jspecify.annotations.Nullable;

/** Who a user is to the rest of the program, as it is read afresh for each request. */
public record Standing(String userId, Role role, @Nullable String vendorId) {
    /** The columns that {@link #of} reads, from {@code users u}. */
    public static final String COLUMNS = "u.id as user_id, u.role, u.vendor_id";

    public static Standing of(Row row) {
        return new Standing(row.text("user_id"), row.choice("role", Role.class), row.textOrNull("vendor_id"));
    }
}
