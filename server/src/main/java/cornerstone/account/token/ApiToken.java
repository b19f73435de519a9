package cornerstone.account.token;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A token without its secret. It works up to and including {@code expiresOn}. */
public record ApiToken(
        String id,
        String name,
        boolean readOnly,
        @Nullable LocalDate expiresOn,
        @Nullable Instant lastUsedAt,
        Instant createdAt) {}
