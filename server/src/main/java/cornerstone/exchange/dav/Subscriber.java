package cornerstone.exchange.dav;

import cornerstone.account.user.Standing;
import cornerstone.platform.Language;
import cornerstone.platform.Text;
import cornerstone.platform.Words;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The user whose app is asking. */
record Subscriber(Standing standing, String email, Language language) {
    boolean may(String right) {
        return standing.role().rights().contains(right);
    }

    Words words() {
        return new Words("dav", language);
    }

    /** The first of our languages in a list such as {@code de-AT,en;q=0.8}. */
    static Optional<Language> languageIn(@Nullable String tags) {
        return Text.commaSeparated(tags).stream()
                .flatMap(tag -> Language.named(tag.replaceFirst("[-_;].*", "")).stream())
                .findFirst();
    }
}
