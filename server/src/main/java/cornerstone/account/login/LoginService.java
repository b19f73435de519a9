package cornerstone.account.login;

import cornerstone.account.user.UserService;
import cornerstone.account.user.UserView;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class LoginService {
    private final UserService users;
    private final Proofs proofs;
    private final Challenges challenges;
    private final SecondFactor secondFactor;
    private final Entrance entrance;

    LoginService(
            UserService users, Proofs proofs, Challenges challenges, SecondFactor secondFactor, Entrance entrance) {
        this.users = users;
        this.proofs = proofs;
        this.challenges = challenges;
        this.secondFactor = secondFactor;
        this.entrance = entrance;
    }

    LoginResult logIn(String email, String password, boolean remember) {
        UserView user = proofs.password(email, password);
        Entrance.requireActive(user);
        return user.twoFactorEnabled()
                ? new LoginResult(null, true, challenges.open(user.id(), remember))
                : new LoginResult(entrance.admit(user, remember, Entrance.Way.PASSWORD), null, null);
    }

    UserView answer(String token, String code) {
        Challenges.Challenge challenge = challenges.find(token);
        UserView user = users.get(challenge.userId());
        proofs.require(user.email(), user.id(), () -> secondFactor.spend(user.id(), code));
        challenges.close(token);
        return entrance.admit(user, challenge.remember(), Entrance.Way.SECOND_FACTOR);
    }
}
