package cornerstone.account.link;

import cornerstone.platform.mail.MailOutcome;
import java.time.Instant;

public record ResetLink(String url, Instant expiresAt, MailOutcome mail) {}
