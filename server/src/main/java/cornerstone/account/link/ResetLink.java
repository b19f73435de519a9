package cornerstone.account.link;

import java.time.Instant;

public record ResetLink(String url, Instant expiresAt) {}
