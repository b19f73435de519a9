package cornerstone.account.oidc;

import com.fasterxml.jackson.databind.JsonNode;
import cornerstone.platform.Text;
import cornerstone.platform.wire.Formats;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whom the provider has signed in.
 *
 * @param email null also if what was sent is no address
 * @param emailVerified null if the provider does not say
 */
record Visitor(
        String subject, @Nullable String email, @Nullable Boolean emailVerified, String name) {
    private static final int LONGEST_EMAIL = 255;
    private static final int LONGEST_NAME = 100;

    /** What the ID token lacks is read from userinfo. An address and the word on it come from the same answer. */
    static Visitor of(JsonNode idToken, JsonNode userInfo) {
        String subject = idToken.path("sub").asText("");
        if (subject.isEmpty() || !subject.equals(userInfo.path("sub").asText(""))) {
            throw new RefusedException(Refusal.OIDC_ERROR, "the ID token and userinfo name different people");
        }
        JsonNode withEmail = text(idToken, "email").isPresent() ? idToken : userInfo;
        Optional<String> email = text(withEmail, "email")
                .filter(address -> address.length() <= LONGEST_EMAIL && address.matches(Formats.EMAIL));
        // Some put the address in both answers, and the word on it in userinfo alone.
        JsonNode withWord = !withEmail.hasNonNull("email_verified")
                        && text(userInfo, "email").equals(email)
                ? userInfo
                : withEmail;
        String name = Stream.of("name", "preferred_username")
                .flatMap(claim -> text(idToken, claim).or(() -> text(userInfo, claim)).stream())
                .findFirst()
                .or(() -> email.map(address -> address.substring(0, address.lastIndexOf('@'))))
                .orElse(subject);
        return new Visitor(
                subject,
                email.orElse(null),
                withWord.hasNonNull("email_verified")
                        ? withWord.get("email_verified").asText().equals("true")
                        : null,
                Text.cut(name, LONGEST_NAME));
    }

    private static Optional<String> text(JsonNode claims, String name) {
        return Optional.ofNullable(claims.path(name).textValue())
                .map(String::strip)
                .filter(text -> !text.isEmpty());
    }
}
