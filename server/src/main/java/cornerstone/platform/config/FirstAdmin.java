package cornerstone.platform.config;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The account that is made at start-up if there is none. */
public record FirstAdmin(String email, Secret password) {
    static @Nullable FirstAdmin from(Variables variables) {
        Optional<String> email = variables.text(
                "ADMIN_EMAIL", text -> text.length() <= 255 && text.matches("[^@\\s]+@[^@\\s]+"), "an e-mail address");
        Optional<String> password =
                variables.text("ADMIN_PASSWORD", text -> text.matches("(?s).{12,255}"), "12 to 255 characters long");
        if (variables.text("ADMIN_EMAIL").isPresent()
                != variables.text("ADMIN_PASSWORD").isPresent()) {
            variables.refuse("ADMIN_EMAIL", "and ADMIN_PASSWORD must be set together");
        }
        return email.isPresent() && password.isPresent()
                ? new FirstAdmin(email.get(), new Secret(password.get()))
                : null;
    }
}
