package cornerstone.budget.category;

import cornerstone.platform.Text;
import cornerstone.platform.store.Repository;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
class Categories implements Repository<Category> {
    @Override
    public String noun() {
        return "budget category";
    }

    List<Category> inOrder() {
        return listAll(Sort.ascending("sortOrder", "rowid"));
    }

    boolean anotherHasName(Category category, String name) {
        return count("nameKey = ?1 and id <> ?2", Text.fold(name), category.id()) > 0;
    }
}
