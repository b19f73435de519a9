package cornerstone.exchange.dav;

import cornerstone.account.user.Standing;
import cornerstone.platform.Language;
import java.text.MessageFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user whose app is asking. */
record Subscriber(Standing standing, String email, Language language) {
    boolean may(String right) {
        return standing.role().rights().contains(right);
    }

    /** One of the few words in {@code texts/dav_*.properties}. */
    String text(String key, Object... values) {
        ResourceBundle texts = ResourceBundle.getBundle(
                "texts.dav", language.locale(), Thread.currentThread().getContextClassLoader());
        return new MessageFormat(texts.getString(key), language.locale()).format(values);
    }

    /** The first of our languages in a list such as {@code de-AT,en;q=0.8}. */
    static Optional<Language> languageIn(@Nullable String tags) {
        return Stream.of(Objects.requireNonNullElse(tags, "").split(","))
                .map(tag -> tag.strip().replaceFirst("[-_;].*", ""))
                .flatMap(tag -> Stream.of(Language.values())
                        .filter(language -> language.name().equalsIgnoreCase(tag)))
                .findFirst();
    }
}
