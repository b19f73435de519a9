package cornerstone.account.user;

public record UserEnvelope(UserView user) {}
