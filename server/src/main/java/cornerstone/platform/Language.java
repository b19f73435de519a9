package cornerstone.platform;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The languages that Cornerstone speaks. */
public enum Language {
    EN,
    DE;

    /** By its tag, in any case. */
    public static Optional<Language> named(@Nullable String tag) {
        return Stream.of(values())
                .filter(language -> language.name().equalsIgnoreCase(tag))
                .findFirst();
    }

    public Locale locale() {
        return Locale.forLanguageTag(name());
    }
}
