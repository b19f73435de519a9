package cornerstone.project.area;

import static cornerstone.project.area.AreaFilter.SUBTREES;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Remembered;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class AreaService {
    private final Areas areas;
    private final Sql sql;
    private final Remembered<List<AreaView>> all;

    AreaService(Areas areas, Sql sql) {
        this.areas = areas;
        this.sql = sql;
        this.all = new Remembered<>(unused -> list(null), "areas");
    }

    /** Siblings in their order. */
    @Transactional
    public List<AreaView> all() {
        return all.in(sql);
    }

    @Transactional
    List<AreaView> list(@Nullable String search) {
        return areas.inOrder(search).stream().map(Area::view).toList();
    }

    @Transactional
    AreaView get(String id) {
        return areas.existing(id).view();
    }

    @Writes
    public AreaView create(AreaFields fields) {
        return store(new Area(), fields);
    }

    @Writes
    AreaView update(String id, AreaFields fields) {
        return store(areas.existing(id), fields);
    }

    @Writes
    void delete(String id) {
        List<String> root = List.of(areas.existing(id).id());
        if (Stream.of("work_items", "household_items")
                .anyMatch(
                        table -> sql.exists("select 1 from " + table + " where area_id in (" + SUBTREES + ")", root))) {
            throw new ApiException(ErrorCode.AREA_IN_USE, "Work or purchases lie in this area or below it");
        }
        sql.update("delete from areas where id in (" + SUBTREES + ")", root);
    }

    private AreaView store(Area area, AreaFields fields) {
        fields.parentId().value().ifPresent(parentId -> {
            areas.referenced(parentId, "/parentId");
            if (sql.exists("select 1 where ? in (" + SUBTREES + ")", parentId, List.of(area.id()))) {
                throw ApiException.invalid("/parentId", "inside_itself", "An area cannot lie inside itself");
            }
        });
        return areas.saveUnique(area.apply(fields)).view();
    }
}
