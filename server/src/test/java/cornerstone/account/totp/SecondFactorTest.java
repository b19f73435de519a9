package cornerstone.account.totp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import cornerstone.testing.Installation;
import cornerstone.testing.TestPictures;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bouncycastle.util.encoders.Base32;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SecondFactorTest extends ApiTest {
    private static final String TOTP = "/api/users/me/totp";

    private byte[] secret;

    @Test
    void codesAreThoseOfTheStandard() {
        byte[] key = "12345678901234567890".getBytes(StandardCharsets.US_ASCII);
        assertThat(Totp.codeOf(key, Totp.stepAt(Instant.ofEpochSecond(59)))).isEqualTo("287082");
        assertThat(Totp.codeOf(key, Totp.stepAt(Instant.ofEpochSecond(1_234_567_890))))
                .isEqualTo("005924");
    }

    @Test
    void itIsOnOnlyOnceACodeIsConfirmed() {
        member.post(TOTP, "{password: 'wrong'}").isRefused(401, "INVALID_CREDENTIALS");
        Answer setup = begin();
        assertThat(TestPictures.qrCodeIn(setup.text("qrCode")))
                .isEqualTo(setup.text("otpauthUrl"))
                .startsWith("otpauth://totp/Cornerstone:member%40example.com?secret=" + setup.text("secret"));
        assertThat(installation
                        .column("select * from second_factors", "sealed_secret")
                        .get(0))
                .doesNotContain(HexFormat.of().formatHex(secret), setup.text("secret"));

        member.post(TOTP + "/confirm", "{code: '%s'}", code(2)).isRefused(401, "INVALID_CREDENTIALS");
        logIn().has("{user: {twoFactorEnabled: false}}");

        assertThat(member.post(TOTP + "/confirm", "{code: '%s'}", code(0)).texts("recoveryCodes"))
                .hasSize(10)
                .doesNotHaveDuplicates();
        assertThat(logIn().has("{twoFactorRequired: true}").header("Set-Cookie"))
                .isNull();
        member.post(TOTP, "{password: '%s'}", Installation.PASSWORD).isRefused(409, "CONFLICT");
    }

    @Test
    void eachCodeWorksOnceAndOneStepEitherWay() {
        String recovery = turnOn().get(3);

        answer(code(0)).isRefused(401, "INVALID_CREDENTIALS");
        answer(code(-2)).is(401);
        assertThat(answer(code(1)).has("{user: {id: '%s'}}", memberId).header("Set-Cookie"))
                .isNotNull();
        answer(code(-1)).is(200);
        answer(recovery.toUpperCase(Locale.ROOT).replace('-', ' ')).is(200);
        answer(recovery).is(401);
        member.get(TOTP).has("{enabled: true, recoveryCodesLeft: 9}");
    }

    @Test
    void aChallengeIsAnsweredOnceAndWithinFiveMinutes() {
        turnOn();
        String used = logIn().text("challenge");
        String late = logIn().text("challenge");

        answer(used, code(1)).is(200);
        answer(used, code(-1)).is(401);
        clock.advance(Duration.ofMinutes(5));
        answer(late, code(0)).has("{error: {code: 'INVALID_CREDENTIALS', details: {code: 'CHALLENGE_EXPIRED'}}}");
    }

    @Test
    void guessingCodesIsThrottled() {
        turnOn();
        String challenge = logIn().text("challenge");
        IntStream.range(0, 10).forEach(guess -> answer(challenge, "x").is(401));
        answer(challenge, code(1)).is(429);
    }

    @Test
    void anAdminsResetEndsTheLogins() {
        turnOn();
        admin.delete("/api/users/" + memberId + "/totp").is(204);
        member.get(TOTP).is(401);
        logIn().has("{user: {twoFactorEnabled: false}}");
    }

    @Test
    void turningItOffTakesThePassword() {
        turnOn();
        member.post(TOTP + "/disable", "{password: 'wrong'}").is(401);
        member.post(TOTP + "/disable", "{password: '%s'}", Installation.PASSWORD)
                .is(204);
        member.get(TOTP).has("{enabled: false, recoveryCodesLeft: 0}");
    }

    private Answer begin() {
        Answer setup =
                member.post(TOTP, "{password: '%s'}", Installation.PASSWORD).is(200);
        secret = Base32.decode(setup.text("secret"));
        return setup;
    }

    @CanIgnoreReturnValue
    private List<String> turnOn() {
        begin();
        return member.post(TOTP + "/confirm", "{code: '%s'}", code(0)).is(200).texts("recoveryCodes");
    }

    private String code(int stepsAhead) {
        return Totp.codeOf(secret, Totp.stepAt(clock.instant()) + stepsAhead);
    }

    private Answer logIn() {
        return stranger.post("/api/auth/login", "{email: 'member@example.com', password: '%s'}", Installation.PASSWORD);
    }

    private Answer answer(String code) {
        return answer(logIn().text("challenge"), code);
    }

    private Answer answer(String challenge, String code) {
        return stranger.post("/api/auth/login/totp", "{challenge: '%s', code: '%s'}", challenge, code);
    }
}
