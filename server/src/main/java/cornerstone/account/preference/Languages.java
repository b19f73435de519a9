package cornerstone.account.preference;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.Language;
import cornerstone.platform.store.Sql;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;

/** Which language to write to someone in. */
@ApplicationScoped
public class Languages {
    private final Sql sql;
    private final CurrentUser currentUser;
    private final CurrentVertxRequest request;

    Languages(Sql sql, CurrentUser currentUser, CurrentVertxRequest request) {
        this.sql = sql;
        this.currentUser = currentUser;
        this.request = request;
    }

    /** Empty for someone who leaves it to their browser. */
    @Transactional
    public Optional<Language> chosenBy(String userId) {
        return sql.first(
                        "select value from preferences where user_id = ? and key = 'locale'",
                        row -> row.text("value"),
                        userId)
                .flatMap(Language::named);
    }

    /** The one that the caller sees on the screen. */
    public Language ofCaller() {
        return currentUser
                .idIfSignedIn()
                .flatMap(this::chosenBy)
                .or(() -> request.getCurrent().acceptableLanguages().stream()
                        .flatMap(accepted -> Language.named(accepted.tag()).stream())
                        .findFirst())
                .orElse(Language.EN);
    }
}
