package cornerstone.account.audit;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of the log.
 *
 * @param actor who did it; nobody for the server itself and for a failed login
 * @param subject whose account it concerns
 * @param address the network address that the request came from
 */
public record AuditEntry(
        int id,
        Instant at,
        AuditAction action,
        @Nullable Person actor,
        @Nullable Person subject,
        @Nullable String detail,
        @Nullable String address) {
    public record Person(String id, String displayName) {}
}
