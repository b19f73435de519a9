package cornerstone.project.area;

import cornerstone.platform.Text;
import cornerstone.platform.paging.Where;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Narrows a list to some areas and everything below them. */
public final class AreaFilter {
    /** The ids in and below the areas that a JSON list names. */
    static final String SUBTREES = """
            with recursive subtree(id) as (
                select value from json_each(?) union select a.id from areas a join subtree s on a.parent_id = s.id)
            select id from subtree""";

    private AreaFilter() {}

    /** Adds the filter for a comma-separated list of ids, in which {@code __none__} stands for no area. */
    public static Where narrow(Where where, String column, @Nullable String areaIds) {
        List<String> ids = Text.commaSeparated(areaIds);
        return ids.isEmpty() ? where : where.and("coalesce(" + column + ", '__none__') in (" + SUBTREES + ")", ids);
    }
}
