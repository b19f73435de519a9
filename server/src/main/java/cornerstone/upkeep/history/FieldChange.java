package cornerstone.upkeep.history;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cornerstone.account.user.UserRef;
import cornerstone.platform.Money;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.TableVersions;
import cornerstone.platform.wire.JsonObject;
import cornerstone.project.reference.References;
import cornerstone.upkeep.change.RecordKind;
import cornerstone.upkeep.change.StoredRow;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A field in the name and form that the API gives it.
 *
 * @param fromLabel where the value is an id, what that record was called then
 */
public record FieldChange(
        String field,
        @Nullable Object from,
        @Nullable Object to,
        @Nullable String fromLabel,
        @Nullable String toLabel) {
    private static final Set<String> HIDDEN = Set.of(
            "rowid",
            "id",
            "created_at",
            "created_by",
            "updated_at",
            "search_text",
            "translation_key",
            "completed_on",
            "markup",
            "version",
            "file_size");
    private static final Set<String> AMOUNTS = Set.of(
            "amount", "planned_amount", "unit_price", "total_amount", "retained_amount", "discount", "maximum_amount");
    private static final Set<String> DECIMALS =
            Set.of("vat_rate", "quantity", "interest_rate", "commitment_rate", "reduction_value", "discount_percent");
    private static final Set<String> FLAGS =
            Set.of("elapsed", "lag_elapsed", "includes_vat", "completed", "planned", "is_signed");
    private static final Set<String> CHOICES = Set.of(
            "status",
            "kind",
            "confidence",
            "severity",
            "source_type",
            "reduction_type",
            "application_status",
            "dependency_type");
    private static final Pattern WORD_START = Pattern.compile("_(.)");

    static List<FieldChange> between(StoredRow before, StoredRow after, Sql sql) {
        return after.values().keySet().stream()
                .filter(column ->
                        !HIDDEN.contains(column) && !Objects.equals(valueOf(before, column), valueOf(after, column)))
                // A work item's dates are cleared only for scheduling to fill them in again.
                .filter(column -> after.text(column) != null || !TableVersions.SCHEDULED.contains(column))
                .map(column -> of(column, before, after, sql))
                .toList();
    }

    /** Of one column, in rows that may not exist. */
    static FieldChange of(String column, @Nullable StoredRow before, @Nullable StoredRow after, Sql sql) {
        return new FieldChange(
                WORD_START.matcher(column).replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT)),
                valueOf(before, column),
                valueOf(after, column),
                labelOf(before, column, sql),
                labelOf(after, column, sql));
    }

    private static @Nullable Object valueOf(@Nullable StoredRow row, String column) {
        String text = row == null ? null : row.text(column);
        if (row == null || text == null) {
            return null;
        } else if (AMOUNTS.contains(column)) {
            return new Money(Long.parseLong(text)).toDecimal();
        } else if (DECIMALS.contains(column)) {
            return new BigDecimal(text).stripTrailingZeros();
        } else if (FLAGS.contains(column)) {
            return text.equals("1");
        } else if (CHOICES.contains(column)) {
            return text.toLowerCase(Locale.ROOT);
        } else if (column.equals("metadata")) { // signatures are large, and isSigned tells of them
            return ((ObjectNode) new JsonObject(text).tree()).without("signatures");
        }
        return row.values().get(column);
    }

    private static @Nullable String labelOf(@Nullable StoredRow row, String column, Sql sql) {
        if (row == null || !column.endsWith("_id")) {
            return null;
        }
        return row.parents(sql).stream()
                .filter(parent -> parent.column().equals(column))
                .findFirst()
                .flatMap(parent -> parent.table().equals("users")
                        ? Optional.ofNullable(References.in(sql).user(parent.id()))
                                .map(UserRef::displayName)
                        : RecordKind.ofTable(parent.table()).map(kind -> kind.currentTitleOf(parent.id(), sql)))
                .orElse(null);
    }
}
