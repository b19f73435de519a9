package cornerstone.account.preference;

import java.time.Instant;

public record Preference(String key, String value, Instant updatedAt) {}
