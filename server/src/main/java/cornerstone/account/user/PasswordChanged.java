package cornerstone.account.user;

/** Fired inside the transaction. */
public record PasswordChanged(String userId) {}
