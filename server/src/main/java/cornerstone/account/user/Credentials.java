package cornerstone.account.user;

import org.jspecify.annotations.Nullable;

/** A user with what proves who they are. One who signs in elsewhere has no hash. */
public record Credentials(UserView user, @Nullable String passwordHash) {}
