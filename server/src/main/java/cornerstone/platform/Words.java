package cornerstone.platform;

import java.math.BigDecimal;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** The server's own texts in one language, from a bundle in {@code texts/}, and its way to write days and amounts. */
public final class Words {
    private final Locale locale;
    private final ResourceBundle texts;
    private final ZoneId zone;

    /** For documents, which also name times of day. */
    public Words(Language language, ZoneId zone) {
        this("pdf", language, zone);
    }

    /** For texts that name days at most, so that the zone does not matter. */
    public Words(String bundle, Language language) {
        this(bundle, language, ZoneOffset.UTC);
    }

    private Words(String bundle, Language language, ZoneId zone) {
        this.locale = language.locale();
        this.texts = ResourceBundle.getBundle(
                "texts." + bundle, locale, Thread.currentThread().getContextClassLoader());
        this.zone = zone;
    }

    public String of(String key, Object... values) {
        return new MessageFormat(texts.getString(key), locale).format(values);
    }

    /** The name of one of a group's values, or the value itself if it has none. */
    public String nameOf(String group, String value) {
        return orElse(group + "." + value.toLowerCase(Locale.ROOT), value);
    }

    public String orElse(String key, String fallback) {
        return texts.containsKey(key) ? texts.getString(key) : fallback;
    }

    public String day(LocalDate day) {
        return pattern("format.day").format(day);
    }

    public @Nullable String dayOrNull(@Nullable LocalDate day) {
        return day == null ? null : day(day);
    }

    public String dayWithWeekday(LocalDate day) {
        return pattern("format.weekday").format(day);
    }

    /** As the clock showed it on the site. */
    public String moment(Instant moment) {
        return pattern("format.moment").format(moment.atZone(zone));
    }

    public String amount(BigDecimal amount, String currency) {
        NumberFormat format = NumberFormat.getNumberInstance(locale);
        format.setMinimumFractionDigits(2);
        return format.format(amount) + "\u00a0" + currency;
    }

    public Locale locale() {
        return locale;
    }

    private DateTimeFormatter pattern(String key) {
        return DateTimeFormatter.ofPattern(texts.getString(key), locale);
    }
}
