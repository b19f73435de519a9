package cornerstone.exchange.movingin;

import cornerstone.account.secret.Tokens;
import cornerstone.account.user.AuthProvider;
import cornerstone.account.user.Role;
import cornerstone.platform.Text;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Users with their passwords, calendar tokens and preferences. Logins stay behind. */
record PeopleMove(Move move) {
    void run() {
        List<OldRow> users = move.old().rows("users");
        Map<String, String> addresses = addressesOf(users);
        users.forEach(user -> user(user, addresses.getOrDefault(user.id(), "")));
        move.old()
                .forEach(
                        "user_preferences",
                        row -> move.copy(row, Subject.named(row.text("key")))
                                .parent("user_id", "users")
                                .texts("key", "value")
                                .moment("updated_at")
                                .into("preferences"));
    }

    /** Of two that differ only in case, the one who needs it most keeps the address. */
    private static Map<String, String> addressesOf(List<OldRow> users) {
        UniqueNames names = new UniqueNames(users.stream().map(user -> user.text("email")));
        Map<String, String> addresses = new HashMap<>();
        users.stream()
                .sorted(Comparator.comparing((OldRow user) -> user.has("deactivated_at"))
                        .thenComparing(user -> !user.text("role").equals("admin")))
                .forEachOrdered(user -> addresses.put(user.id(), names.address(user.text("email"))));
        return addresses;
    }

    private void user(OldRow row, String address) {
        Subject subject = Subject.named(row.has("display_name") ? row.text("display_name") : address);
        if (!address.equals(row.text("email"))) {
            move.note(Finding.of(Remark.ADDRESS_CHANGED, subject).changing(row.text("email"), address));
        }
        if (!row.has("display_name")) {
            move.note(Finding.of(Remark.VALUE_CHANGED, subject).changing("", address));
        }
        boolean isActive = !row.has("deactivated_at");
        Copy user = move.copy(row, subject)
                .identity()
                .set("email", address)
                .set("email_key", Text.fold(address))
                .set("display_name", row.has("display_name") ? row.text("display_name") : address)
                .choice("role", Role.MEMBER)
                .choice("auth_provider", AuthProvider.LOCAL)
                .texts("password_hash", "oidc_subject");
        (isActive ? user : user.moment("deactivated_at")).into("users");
        if (isActive && row.has("dav_token")) {
            move.copy(row, subject)
                    .parent("user_id", "users", row.id())
                    .set("token_hash", Tokens.digest(row.text("dav_token")))
                    .set("created_at", row.moment("updated_at").orElse(move.now()))
                    .into("dav_tokens");
        }
    }
}
