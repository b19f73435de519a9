package cornerstone.account.totp;

public record TotpStatus(boolean enabled, int recoveryCodesLeft) {}
