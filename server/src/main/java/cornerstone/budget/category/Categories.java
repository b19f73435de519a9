package cornerstone.budget.category;

import cornerstone.project.label.Labels;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
class Categories implements Labels<Category> {
    @Override
    public String noun() {
        return "budget category";
    }

    /** Unlike the other labels, equal places keep the order of creation. */
    List<Category> bySortOrder() {
        return listAll(Sort.ascending("sortOrder", "rowid"));
    }
}
