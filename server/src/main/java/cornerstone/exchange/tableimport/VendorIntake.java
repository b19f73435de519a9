package cornerstone.exchange.tableimport;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cornerstone.exchange.layout.NameKind;
import cornerstone.exchange.table.Table.TableRow;
import cornerstone.project.vendor.VendorFields;
import java.util.Map;
import java.util.stream.Stream;

record VendorIntake(Run run) implements Intake {
    @Override
    public void complete(TableRow row) {
        ObjectNode values = row.values();
        String town =
                (values.path("postcode").asText() + " " + values.path("town").asText()).strip();
        if (!town.isEmpty()) {
            values.put("address", values.has("address") ? values.path("address").asText() + ", " + town : town);
        }
    }

    @Override
    public String likenessOf(ObjectNode values) {
        return Intake.likeness(values, "name");
    }

    @Override
    public boolean isOneOfAKind(ObjectNode values) {
        return values.has("name");
    }

    @Override
    public void check(TableRow row) {
        fieldsOf(row);
    }

    @Override
    public void store(Stream<TableRow> rows) {
        run.tools.vendors().create(rows.map(this::fieldsOf));
    }

    private VendorFields fieldsOf(TableRow row) {
        return run.request(run.withIds(row, NameKind.TRADE), VendorFields.class, Map.of("name", "?"));
    }
}
