package cornerstone.insight.search;

import cornerstone.platform.Money;
import cornerstone.platform.Text;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Row;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A record as it is searched. The keys are blind to case and accents.
 *
 * @param contactKey its address and phone number, on which not every role may search
 */
record Document(
        String id,
        @Nullable String title,
        String text,
        @Nullable Money amount,
        @Nullable LocalDate date,
        @Nullable RecordType parentType,
        @Nullable String parentId,
        @Nullable String vendorId,
        String titleKey,
        String textKey,
        String contactKey) {

    static Document of(Row row) {
        String title = row.textOrNull("title");
        String text = Objects.requireNonNullElse(row.textOrNull("text"), "");
        String phone = row.textOrNull("phone");
        Money amount = row.moneyOrNull("amount");
        String parentType = row.textOrNull("parent_type");
        return new Document(
                row.text("id"),
                title,
                text,
                amount,
                row.dateOrNull("date"),
                parentType == null ? null : RecordType.valueOf(parentType),
                row.textOrNull("parent_id"),
                row.textOrNull("vendor_id"),
                keyOf(title),
                amount == null ? keyOf(text) : keyOf(text) + "\n" + amount,
                keyOf(row.textOrNull("email"))
                        + (phone == null ? "" : "\n" + phone + "\n" + phone.replaceAll("\\D", "")));
    }

    private static String keyOf(@Nullable String text) {
        return text == null ? "" : Text.sortKey(text);
    }
}
