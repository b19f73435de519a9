package cornerstone.budget.category;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

@ApplicationScoped
public class CategoryService {
    public static final String OF_HOUSEHOLD_ITEMS = "bc-household-items";

    private final Categories categories;
    private final Sql sql;

    CategoryService(Categories categories, Sql sql) {
        this.categories = categories;
        this.sql = sql;
    }

    @Transactional
    public List<CategoryView> list() {
        return categories.bySortOrder().stream().map(Category::view).toList();
    }

    @Transactional
    CategoryView get(String id) {
        return categories.existing(id).view();
    }

    /** Answers 400 at {@code path} unless the category exists. */
    @Transactional
    public void requireReferenced(String id, String path) {
        categories.referenced(id, path);
    }

    @Writes
    public CategoryView create(CategoryFields fields) {
        return save(new Category(), fields);
    }

    @Writes
    CategoryView update(String id, CategoryFields fields) {
        return save(categories.existing(id), fields);
    }

    @Writes
    void delete(String id) {
        Category category = categories.existing(id);
        if (category.isPermanent()) {
            throw new ApiException(ErrorCode.CATEGORY_IN_USE, "This category is kept for household items");
        }
        if (sql.exists(
                "select 1 from budget_lines where budget_category_id = ?1 union all select 1 from subsidy_categories where budget_category_id = ?1",
                id)) {
            throw new ApiException(
                    ErrorCode.CATEGORY_IN_USE, "A budget line or a subsidy program still has this category");
        }
        categories.delete(category);
    }

    private CategoryView save(Category category, CategoryFields fields) {
        return categories.saveUnique(category.apply(fields)).view();
    }
}
