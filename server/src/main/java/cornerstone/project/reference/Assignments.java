package cornerstone.project.reference;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Sql;
import cornerstone.platform.wire.WireField;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a contractor may reach: the work items and defects assigned to their vendor. Everyone else reaches everything.
 * Every route that lists {@link Access#ASSIGNED} narrows its answer through this class.
 */
@ApplicationScoped
public class Assignments {
    private final CurrentUser user;
    private final Sql sql;

    Assignments(CurrentUser user, Sql sql) {
        this.user = user;
        this.sql = sql;
    }

    /** Whether a contractor is asking. */
    public boolean areBinding() {
        return user.vendorId() != null;
    }

    /** The rows within reach, by the column that names their vendor. */
    public Where reach(String vendorColumn) {
        return Where.ANY.and(vendorColumn + " = ?", user.vendorId());
    }

    /** Whether what is assigned to this vendor, or to none, is within reach. */
    public boolean coverVendor(@Nullable String vendorId) {
        return !areBinding() || Objects.equals(vendorId, user.vendorId());
    }

    @Transactional
    public boolean cover(RecordType type, String id) {
        if (!areBinding()) {
            return true;
        }
        return switch (type) {
            case WORK_ITEM -> isOwn("work_items", "assigned_vendor_id", id);
            case DEFECT -> isOwn("defects", "vendor_id", id);
            default -> false;
        };
    }

    /** Refuses a contractor's change unless it is to a record of theirs, and to nothing but its status. */
    public void checkChange(RecordType type, String id, Record fields) {
        if (!cover(type, id)) {
            throw type.notFound();
        } else if (areBinding() && !Set.of("status").containsAll(WireField.sentIn(fields))) {
            throw new ApiException(ErrorCode.FORBIDDEN, "A contractor may change only the status");
        }
    }

    private boolean isOwn(String table, String vendorColumn, String id) {
        Where where = reach(vendorColumn).and("id = ?", id);
        return sql.exists("select 1 from " + table + where.toSql(), where.arguments());
    }
}
