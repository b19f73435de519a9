package cornerstone.account.link;

import cornerstone.account.user.Role;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record Invitation(
        String id, String email, Role role, @Nullable String vendorId, Instant expiresAt, Instant createdAt) {}
