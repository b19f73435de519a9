package cornerstone.account.login;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A login session as its user sees it. */
public record Device(String id, @Nullable String userAgent, Instant createdAt, Instant lastSeenAt, boolean current) {}
