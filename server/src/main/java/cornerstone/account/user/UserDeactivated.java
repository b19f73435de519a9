package cornerstone.account.user;

/** Fired inside the transaction, so that whatever let the user in ends together with it. */
public record UserDeactivated(String userId) {}
