package cornerstone.exchange.tableimport;

import cornerstone.exchange.layout.NameKind;
import cornerstone.exchange.layout.StoredNames;
import cornerstone.platform.Language;
import cornerstone.platform.Text;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Sql;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds an area by its path, {@code Upper floor › Bathroom}, or by its name alone where only one has it. */
final class AreaNames {
    private static final Pattern STEP = Pattern.compile("›| > ");
    private static final int DEEPEST = 20;

    private final BiFunction<@Nullable String, String, String> create;
    private final Map<String, String> byPath = new HashMap<>();
    private final Map<String, String> byParentAndName = new HashMap<>();
    private final Map<String, List<String>> storedByName = new HashMap<>();

    /** @param create is given a parent's id and a name, and answers the new area's id */
    AreaNames(Sql sql, BiFunction<@Nullable String, String, String> create) {
        this.create = create;
        StoredNames.of(NameKind.AREA, Language.EN, sql).forEach((id, path) -> byPath.put(Text.fold(path), id));
        sql.forEach("select id, parent_id, name from areas", row -> {
            String name = Text.fold(row.text("name"));
            byParentAndName.put(row.textOrNull("parent_id") + "/" + name, row.text("id"));
            storedByName.computeIfAbsent(name, first -> new ArrayList<>()).add(row.text("id"));
        });
    }

    static String lastOf(String path) {
        List<String> names = namesIn(path);
        return names.get(names.size() - 1);
    }

    String idOf(String path) {
        return byPath.computeIfAbsent(Text.fold(path), folded -> {
            List<String> namesakes = storedByName.getOrDefault(folded, List.of());
            if (namesakes.size() > 1) {
                throw ApiException.invalid(
                        "/",
                        "ambiguous_area",
                        "Several areas have this name. Write the path, as in \"Upper floor > Bathroom\"");
            }
            return namesakes.isEmpty() ? along(namesIn(path)) : namesakes.get(0);
        });
    }

    private String along(List<String> names) {
        if (names.size() > DEEPEST) {
            throw ApiException.invalid("/", "invalid_format", "A path may have at most " + DEEPEST + " areas");
        }
        String id = null;
        for (String name : names) {
            String parentId = id;
            id = byParentAndName.computeIfAbsent(
                    parentId + "/" + Text.fold(name), unknown -> create.apply(parentId, name));
        }
        return Objects.requireNonNull(id);
    }

    private static List<String> namesIn(String path) {
        return Stream.of(STEP.split(path, -1)).map(String::strip).toList();
    }
}
