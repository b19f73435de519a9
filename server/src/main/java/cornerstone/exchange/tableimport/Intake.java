package cornerstone.exchange.tableimport;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cornerstone.exchange.table.Table.TableRow;
import cornerstone.platform.Text;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one kind of table makes of its rows, in one import. */
interface Intake {
    static Intake of(Run run) {
        return switch (run.layout.kind()) {
            case "work-items" -> new WorkIntake(run);
            case "budget" -> new BudgetIntake(run);
            case "vendors" -> new VendorIntake(run);
            case "invoices" -> new InvoiceIntake(run);
            case "household-items" -> new PurchaseIntake(run);
            default -> throw new IllegalArgumentException(run.layout.kind());
        };
    }

    /** Adds the values that follow from others. */
    default void complete(TableRow row) {}

    /** Equal for rows, stored or new, that seem to be the same thing. */
    String likenessOf(ObjectNode values);

    /** Whether a second such row in the same file is a duplicate too. Two equal steps in a plan are not. */
    default boolean isOneOfAKind(ObjectNode values) {
        return false;
    }

    /** Throws the {@link ApiException} that the API would answer. */
    void check(TableRow row);

    default void checkTogether() {}

    void store(Stream<TableRow> rows);

    /** Compares in any case, and an area by the last name of its path. */
    static String likeness(ObjectNode values, String... fields) {
        return Stream.of(fields)
                .map(field -> field.equals("areaName")
                        ? AreaNames.lastOf(values.path(field).asText())
                        : values.path(field).asText())
                .map(Text::fold)
                .collect(Collectors.joining("\n"));
    }
}
