package cornerstone.platform;

import java.util.Locale;

/** The languages that Cornerstone speaks. */
public enum Language {
    EN,
    DE;

    public Locale locale() {
        return Locale.forLanguageTag(name());
    }
}
