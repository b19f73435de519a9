package cornerstone.upkeep.backup;

import java.time.Instant;

public record Backup(String filename, Instant createdAt, long sizeBytes) {}
