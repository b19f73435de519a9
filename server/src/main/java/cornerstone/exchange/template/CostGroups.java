package cornerstone.exchange.template;

import com.fasterxml.jackson.core.type.TypeReference;
import cornerstone.budget.category.CategoryFields;
import cornerstone.budget.category.CategoryService;
import cornerstone.budget.category.CategoryView;
import cornerstone.platform.Language;
import cornerstone.platform.wire.Patch;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The cost groups of DIN 276 as budget categories. One is known by the number that its name begins with. */
@Singleton
record CostGroups(CategoryService categories) {
    /** Adds those that are missing, and answers every group's category by its number. */
    Map<Integer, String> ensure(Language language) {
        List<CategoryView> known = categories.list();
        Map<Integer, String> ids = new HashMap<>();
        Template.read("cost-groups", new TypeReference<Map<Integer, Template.Both>>() {})
                .forEach((number, name) -> ids.put(
                        number,
                        known.stream()
                                .filter(category -> category.name().startsWith(number + " "))
                                .findFirst()
                                .orElseGet(() -> categories.create(new CategoryFields(
                                        Patch.of(number + " " + name.in(language)),
                                        Patch.of("DIN 276"),
                                        Patch.absent(),
                                        Patch.of(number))))
                                .id()));
        return ids;
    }
}
