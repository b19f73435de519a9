package cornerstone.project.area;

import cornerstone.platform.paging.Where;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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
        List<String> ids = Stream.of(Objects.requireNonNullElse(areaIds, "").split(",", -1))
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .toList();
        return ids.isEmpty() ? where : where.and("coalesce(" + column + ", '__none__') in (" + SUBTREES + ")", ids);
    }
}
