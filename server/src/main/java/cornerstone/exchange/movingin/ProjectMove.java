package cornerstone.exchange.movingin;

import cornerstone.platform.store.RecordType;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings, areas and vendors. */
record ProjectMove(Move move) {
    void run(BigDecimal vatRate) {
        settings(vatRate);
        areas();
        move.old()
                .forEach(
                        "vendors",
                        row -> move.copy(row, Subject.of(RecordType.VENDOR, row, "name"))
                                .authored()
                                .texts("name", "phone", "email", "address", "notes")
                                .reference("trade_id", "trades")
                                .into("vendors"));
        move.old().forEach("vendor_contacts", this::contact);
    }

    private void settings(BigDecimal vatRate) {
        Map<String, String> old = new HashMap<>();
        move.old().rows("app_settings").stream()
                .filter(row -> row.has("value"))
                .forEach(row -> old.put(row.text("key"), row.text("value")));
        move.sql()
                .update(
                        "update settings set owner_name = ?, address = ?, vat_rate = ?",
                        old.get("household_name"),
                        old.get("household_address"),
                        Copy.plain(vatRate));
    }

    private void areas() {
        List<OldRow> rows = move.old().rows("areas");
        Map<String, String> parents = parentsOf(rows);
        Map<String, UniqueNames> siblings = new HashMap<>();
        rows.stream()
                .collect(Collectors.groupingBy(row -> parents.getOrDefault(row.id(), "")))
                .forEach((parent, children) ->
                        siblings.put(parent, new UniqueNames(children.stream().map(row -> row.text("name")))));
        for (OldRow row : rows) {
            String name = Objects.requireNonNull(siblings.get(parents.getOrDefault(row.id(), "")))
                    .name(row.text("name"));
            Subject subject = new Subject(RecordType.AREA, row.id(), name);
            if (!name.equals(row.text("name"))) {
                move.note(Finding.of(Remark.NAME_CHANGED, subject).changing(row.text("name"), name));
            }
            move.copy(row, subject)
                    .identity()
                    .texts("description", "color")
                    .set("name", name)
                    .sortOrder()
                    .into("areas");
        }
        // Only now, since a parent may be younger than its child.
        move.sql()
                .updateEach(
                        "update areas set parent_id = (select id from areas where id = ?) where id = ?",
                        parents.entrySet(),
                        link -> List.of(link.getValue(), link.getKey()));
    }

    /** Without a link that would put an area inside itself. */
    private Map<String, String> parentsOf(List<OldRow> areas) {
        Map<String, String> parents = new HashMap<>();
        for (OldRow area : areas) {
            String parent = area.textOrNull("parent_id");
            if (Stream.iterate(parent, Objects::nonNull, parents::get).anyMatch(area.id()::equals)) {
                move.note(Finding.of(Remark.CIRCLE_OPENED, Subject.of(RecordType.AREA, area, "name")));
            } else if (parent != null) {
                parents.put(area.id(), parent);
            }
        }
        return parents;
    }

    /** The oldest contacts have their name in one piece. */
    private void contact(OldRow row) {
        Copy contact = move.copy(row, Subject.named(row.text("name")))
                .identity()
                .parent("vendor_id", "vendors")
                .texts("first_name", "last_name", "role", "phone", "email", "notes");
        (row.has("first_name") || row.has("last_name") ? contact : contact.set("last_name", row.text("name")))
                .into("contacts");
    }
}
