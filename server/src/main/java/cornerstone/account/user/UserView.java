package cornerstone.account.user;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record UserView(
        String id,
        String email,
        String displayName,
        Role role,
        @Nullable String vendorId,
        AuthProvider authProvider,
        boolean twoFactorEnabled,
        Instant createdAt,
        Instant updatedAt,
        @Nullable Instant deactivatedAt) {}
