package cornerstone.exchange.einvoice;

import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An XML element, named without its prefix.
 *
 * @param currency of an amount, if it names one
 */
record Element(String name, @Nullable String currency, StringBuilder content, List<Element> children) {

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d{1,12}(\\.\\d{0,20})?|\\.\\d{1,20})");
    private static final Pattern DAY =
            Pattern.compile("(\\d{4})-?(\\d\\d)-?(\\d\\d)(Z|[+-]\\d\\d:\\d\\d|T[\\d:.+Z-]+)?");

    /** What is not empty at a path such as {@code A/B}. Several paths are joined by a bar. */
    Stream<Element> all(String paths) {
        return Stream.of(paths.split("\\|", -1))
                .flatMap(this::below)
                .filter(found -> !found.children.isEmpty() || !found.text().isEmpty());
    }

    Optional<Element> first(String paths) {
        return all(paths).findFirst();
    }

    private Stream<Element> below(String path) {
        Stream<Element> found = Stream.of(this);
        for (String step : path.split("/", -1)) {
            found = found.flatMap(parent -> parent.children.stream()).filter(child -> child.name.equals(step));
        }
        return found;
    }

    /** On one line. */
    String text() {
        return Normalizer.normalize(content, Normalizer.Form.NFC)
                .replaceAll("[\\s\\h]+", " ")
                .strip();
    }

    BigDecimal decimal() {
        if (!DECIMAL.matcher(text()).matches()) {
            throw Refusals.unreadable(this);
        }
        return new BigDecimal(text());
    }

    Money amount() {
        return Money.of(decimal());
    }

    LocalDate date() {
        Matcher day = DAY.matcher(text());
        if (!day.matches()) {
            throw Refusals.unreadable(this);
        }
        try {
            return LocalDate.parse(day.group(1) + "-" + day.group(2) + "-" + day.group(3));
        } catch (DateTimeParseException noSuchDay) {
            throw Refusals.unreadable(this);
        }
    }
}
