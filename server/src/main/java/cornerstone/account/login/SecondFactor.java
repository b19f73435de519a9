package cornerstone.account.login;

/** What a user with a second factor must show after the password. */
public interface SecondFactor {
    /** Answers whether the code is right. A right one is used up. */
    boolean spend(String userId, String code);
}
