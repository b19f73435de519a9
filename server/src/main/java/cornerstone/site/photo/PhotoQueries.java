package cornerstone.site.photo;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.Assignments;
import cornerstone.project.reference.References;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;

@ApplicationScoped
@Transactional
public class PhotoQueries {

    private final Sql sql;
    private final Assignments assignments;

    PhotoQueries(Sql sql, Assignments assignments) {
        this.sql = sql;
        this.assignments = assignments;
    }

    /** The photo, or 404. */
    public PhotoView get(String id) {
        References references = References.in(sql);
        return sql.first(PhotoView.SELECT + " from photos p where id = ?", row -> PhotoView.of(row, references), id)
                .filter(photo -> assignments.cover(photo.entityType().recordType(), photo.entityId()))
                .orElseThrow(() -> ApiException.notFound("photo"));
    }

    /** One record's photos, or 404 for a contractor whose record it is not. */
    List<PhotoView> withinReach(RecordType type, String id) {
        if (!assignments.cover(type, id)) {
            throw type.notFound();
        }
        return of(type, id);
    }

    /** One record's photos, in their order. */
    public List<PhotoView> of(RecordType type, String id) {
        return of(type, List.of(id)).getOrDefault(id, List.of());
    }

    /** The photos of many records, by the record's id. A record without any is left out. */
    public Map<String, List<PhotoView>> of(RecordType type, List<String> ids) {
        References references = References.in(sql);
        return sql.grouped(
                PhotoView.SELECT
                        + " from photos p where entity_type = ? and entity_id in (select value from json_each(?)) order by sort_order, created_at, rowid",
                "entity_id",
                row -> PhotoView.of(row, references),
                type,
                ids);
    }
}
