package cornerstone.exchange.movingin;

import cornerstone.platform.Money;
import cornerstone.platform.Text;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.wire.Scalars;
import org.jspecify.annotations.Nullable;

/**
 * One line of the report.
 *
 * @param was what the other program held, as it was stored
 * @param became what stands in its place; null where that is nothing
 */
public record Finding(
        Remark.ReportPart part,
        Remark remark,
        @Nullable RecordType recordType,
        @Nullable String recordId,
        String name,
        @Nullable String was,
        @Nullable String became,
        @Nullable Money amount) {

    static Finding of(Remark remark, Subject subject) {
        return new Finding(remark.part(), remark, subject.type(), subject.id(), subject.name(), null, null, null);
    }

    Finding changing(@Nullable Object from, @Nullable Object to) {
        return new Finding(part, remark, recordType, recordId, name, textOf(from), textOf(to), amount);
    }

    Finding worth(Money money) {
        return new Finding(part, remark, recordType, recordId, name, was, became, money);
    }

    private static @Nullable String textOf(@Nullable Object value) {
        if (value instanceof Enum<?> constant) {
            return Scalars.nameOf(constant);
        }
        return value == null ? null : Text.abridged(value.toString(), Subject.LONGEST);
    }
}
