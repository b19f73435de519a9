package cornerstone.platform.pdf;

import cornerstone.platform.Language;
import java.math.BigDecimal;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** A document's language: its texts from {@code texts/pdf_*.properties}, and its way to write days and amounts. */
public final class Words {
    private final Locale locale;
    private final ResourceBundle texts;
    private final ZoneId zone;

    public Words(Language language, ZoneId zone) {
        this("pdf", language, zone);
    }

    /** With the texts of another bundle in that folder. */
    public Words(String bundle, Language language, ZoneId zone) {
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

    Locale locale() {
        return locale;
    }

    private DateTimeFormatter pattern(String key) {
        return DateTimeFormatter.ofPattern(texts.getString(key), locale);
    }
}
