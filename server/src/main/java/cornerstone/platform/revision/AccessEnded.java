package cornerstone.platform.revision;

/** Fired inside a write that takes a login, a token or a role from a user. Their event streams end with its commit. */
public record AccessEnded(String userId) {}
