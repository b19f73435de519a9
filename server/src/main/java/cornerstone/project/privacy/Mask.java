package cornerstone.project.privacy;

import org.jspecify.annotations.Nullable;

/** How one reader is shown e-mail addresses and phone numbers. {@link Masks} gives the current reader's. */
public final class Mask {
    static final Mask NONE = new Mask(null);

    private static final String DOTS = "•••";

    private final @Nullable String ownEmail;

    private Mask(@Nullable String ownEmail) {
        this.ownEmail = ownEmail;
    }

    static Mask allBut(String ownEmail) {
        return new Mask(ownEmail);
    }

    boolean hides() {
        return ownEmail != null;
    }

    public String email(String address) {
        return !hides() || address.isEmpty() || address.equalsIgnoreCase(ownEmail) ? address : DOTS + "@" + DOTS;
    }

    public String phone(String number) {
        return !hides() || number.isEmpty() ? number : DOTS;
    }

    /** The value of any field, by the name that the API gives it. */
    public String field(String name, String value) {
        return switch (name) {
            case "email" -> email(value);
            case "phone" -> phone(value);
            default -> value;
        };
    }
}
