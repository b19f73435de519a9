package cornerstone.exchange.movingin;

import cornerstone.budget.category.CategoryService;
import cornerstone.plan.household.HouseholdCategoryView;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Trades and both kinds of category. The old lists replace our built-in ones, so what was deleted stays deleted. */
record ListsMove(Move move) {

    /** Our code names these. */
    private static final Set<String> INDISPENSABLE =
            Set.of(HouseholdCategoryView.OTHER, CategoryService.OF_HOUSEHOLD_ITEMS);

    void run() {
        list("trades", "trades", "color", "description");
        list("budget_categories", "budget_categories", "color", "description");
        list("household_item_categories", "household_categories", "color");
    }

    private void list(String oldTable, String table, String... texts) {
        List<OldRow> rows = move.old().rows(oldTable);
        Map<String, String> builtIn = move.sql().byId("select id, name from " + table, row -> row.text("name"));
        UniqueNames names = new UniqueNames(rows.stream().map(row -> row.text("name")));
        builtIn.forEach((id, name) -> {
            if (INDISPENSABLE.contains(id)
                    && rows.stream().noneMatch(row -> row.id().equals(id))) {
                move.arrived(table, id, id);
                move.note(Finding.of(Remark.BUILT_IN_RESTORED, Subject.named(names.name(name))));
            } else {
                move.sql().update("delete from " + table + " where id = ?", id);
            }
        });
        for (OldRow row : rows) {
            String name = names.name(row.text("name"));
            Subject subject = Subject.named(name);
            if (!name.equals(row.text("name"))) {
                move.note(Finding.of(Remark.NAME_CHANGED, subject).changing(row.text("name"), name));
            }
            String key = row.text("translation_key");
            boolean isAsShipped =
                    builtIn.containsKey(row.id()) ? name.equals(builtIn.get(row.id())) : spells(key, name);
            move.copy(row, subject)
                    .identity()
                    .texts(texts)
                    .sortOrder()
                    .set("name", name)
                    .set("translation_key", isAsShipped && !key.isEmpty() ? key : null)
                    .into(table);
        }
    }

    /** For the built-in entries of older installations, whose first names we know only by their keys. */
    private static boolean spells(String translationKey, String name) {
        return translationKey.substring(translationKey.indexOf('.') + 1).equalsIgnoreCase(name.replaceAll("[ /&]", ""));
    }
}
