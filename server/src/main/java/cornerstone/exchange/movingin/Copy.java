package cornerstone.exchange.movingin;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of our rows in the making. It takes the old row's columns of the same name, and reports each value it mends. */
final class Copy {
    private static final BigDecimal LARGEST_AMOUNT = new BigDecimal("1e12");

    private final Move move;
    private final OldRow row;
    private final Subject subject;
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    private boolean isOrphan;

    Copy(Move move, OldRow row, Subject subject) {
        this.move = move;
        this.row = row;
        this.subject = subject;
    }

    Copy set(String column, @Nullable Object value) {
        values.put(column, value);
        return this;
    }

    Copy texts(String... columns) {
        Stream.of(columns).forEach(column -> set(column, row.textOrNull(column)));
        return this;
    }

    /** The id and the two timestamps. */
    Copy identity() {
        return texts("id").moment("created_at").moment("updated_at");
    }

    Copy authored() {
        return identity().reference("created_by", "users");
    }

    Copy moment(String column) {
        return set(column, row.moment(column).orElseGet(() -> mended(Remark.DATE_CHANGED, column, move.now())));
    }

    Copy days(String... columns) {
        Stream.of(columns).forEach(column -> set(column, dayOf(column, null)));
        return this;
    }

    /** A day that must be there. That of the row's making stands in for one that cannot be read. */
    Copy day(String column) {
        return set(column, requiredDayOf(column));
    }

    /** Two days, of which the second is dropped if it lies before the first. */
    Copy period(String first, String last) {
        return days(first, last).notBefore(last, first);
    }

    Copy notBefore(String column, String other) {
        if (values.get(column) instanceof LocalDate day
                && values.get(other) instanceof LocalDate bound
                && day.isBefore(bound)) {
            move.note(Finding.of(Remark.DATE_CHANGED, subject).changing(day, null));
            return set(column, null);
        }
        return this;
    }

    <E extends Enum<E>> Copy choice(String column, E otherwise) {
        return set(column, choiceOf(column, otherwise));
    }

    /** A whole number, moved into its range. */
    Copy number(String column, int least, int most) {
        Optional<BigDecimal> number = row.decimal(column);
        if (number.isEmpty()) {
            return set(column, null);
        }
        int whole = number.get()
                .max(BigDecimal.valueOf(least))
                .min(BigDecimal.valueOf(most))
                .intValue();
        return set(
                column,
                number.get().compareTo(BigDecimal.valueOf(whole)) == 0
                        ? whole
                        : mended(Remark.VALUE_CHANGED, column, whole));
    }

    Copy sortOrder() {
        return number("sort_order", 0, Integer.MAX_VALUE);
    }

    Copy decimal(String column) {
        return set(column, row.decimal(column).map(Copy::plain).orElse(null));
    }

    Copy money(String column) {
        return set(column, row.has(column) ? moneyOf(column) : null);
    }

    /** Null where the record is gone. */
    Copy reference(String column, String table) {
        return set(column, move.idIn(table, row.text(column)));
    }

    /** Without this record the row is left out. */
    Copy parent(String column, String table) {
        return parent(column, table, row.text(column));
    }

    Copy parent(String column, String table, String oldId) {
        String id = move.idIn(table, oldId);
        isOrphan |= id == null;
        return set(column, id);
    }

    /** Answers whether the row came across. One that breaks a rule of our schema does not, and is reported. */
    @CanIgnoreReturnValue
    boolean into(String table) {
        String command = "insert or ignore into %s (%s) values (%s)"
                .formatted(
                        table,
                        String.join(", ", values.keySet()),
                        String.join(", ", Collections.nCopies(values.size(), "?")));
        if (isOrphan || move.sql().update(command, values.values().toArray()) == 0) {
            move.note(Finding.of(isOrphan ? Remark.OWNER_GONE : Remark.REFUSED, Subject.named(subject.name()))
                    .changing(table, null));
            return false;
        }
        Object id = values.get("id");
        if (id != null) {
            move.arrived(table, row.has("id") ? row.id() : id.toString(), id.toString());
        }
        return true;
    }

    LocalDate requiredDayOf(String column) {
        LocalDate made = row.day("created_at").orElse(LocalDate.ofInstant(move.now(), ZoneOffset.UTC));
        return Objects.requireNonNull(dayOf(column, made));
    }

    <E extends Enum<E>> E choiceOf(String column, E otherwise) {
        return row.choice(column, otherwise.getDeclaringClass())
                .orElseGet(() -> mended(Remark.VALUE_CHANGED, column, otherwise));
    }

    /** In whole cents. An amount below zero or beyond all reason becomes 0. */
    Money moneyOf(String column) {
        Optional<BigDecimal> exact =
                row.decimal(column).filter(amount -> amount.signum() >= 0 && amount.compareTo(LARGEST_AMOUNT) < 0);
        Money money = exact.map(Money::of).orElse(Money.ZERO);
        return exact.filter(amount -> amount.compareTo(money.toDecimal()) == 0).isPresent()
                ? money
                : mended(Remark.VALUE_CHANGED, column, money);
    }

    static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private @Nullable LocalDate dayOf(String column, @Nullable LocalDate otherwise) {
        LocalDate day = row.day(column).orElse(otherwise);
        if (!Objects.toString(day, "").equals(row.text(column))) {
            move.note(Finding.of(Remark.DATE_CHANGED, subject).changing(row.text(column), day));
        }
        return day;
    }

    private <T> T mended(Remark remark, String column, T value) {
        move.note(Finding.of(remark, subject).changing(row.text(column), value));
        return value;
    }
}
