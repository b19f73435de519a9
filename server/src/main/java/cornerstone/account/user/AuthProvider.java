package cornerstone.account.user;

public enum AuthProvider {
    LOCAL,
    OIDC
}
