package cornerstone.site.photo;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.platform.wire.JsonObject;
import cornerstone.project.reference.References;
import cornerstone.site.photo.picture.Picture;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Changes to photos' rows. Triggers have their files removed. */
@ApplicationScoped
public class PhotoService {

    private static final String LAST_PLACE =
            "(select coalesce(max(sort_order) + 1, 0) from photos where entity_type = ?2 and entity_id = ?3)";

    private final Sql sql;
    private final PhotoQueries queries;
    private final PhotoFiles files;
    private final CurrentUser currentUser;
    private final Clock clock;

    PhotoService(Sql sql, PhotoQueries queries, PhotoFiles files, CurrentUser currentUser, Clock clock) {
        this.sql = sql;
        this.queries = queries;
        this.files = files;
        this.currentUser = currentUser;
        this.clock = clock;
    }

    /** A query that finds the diary entry with this id if it is signed or automatic. */
    static String lockOf(String id) {
        return "select 1 from diary_entries e where e.id = " + id
                + " and (e.is_signed or e.entry_type not in ('DAILY_LOG', 'SITE_VISIT', 'DELIVERY', 'ISSUE', 'GENERAL_NOTE'))";
    }

    static PhotoView unlocked(PhotoView photo) {
        if (photo.isLocked()) {
            throw locked();
        }
        return photo;
    }

    static String newVersion() {
        return UUID.randomUUID().toString().substring(0, 8);
    }

    /** Refuses unless the record exists and may be given a photo. */
    @Transactional
    void requireOpen(PhotoFields fields) {
        String ownerId = fields.entityId().value().orElseThrow();
        fields.entityType().value().orElseThrow().recordType().require(ownerId, sql);
        requireUnlocked(ownerId);
        requireArea(fields);
    }

    @Writes
    PhotoView create(String id, PhotoFields fields, String name, Picture picture) {
        requireOpen(fields);
        sql.update(
                """
                insert into photos (id, entity_type, entity_id, original_filename, mime_type, file_size, width, height,
                                    taken_at, caption, area_id, created_by, created_at, updated_at, sort_order)
                values (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?13, %s)""".formatted(LAST_PLACE),
                id,
                fields.entityType().orNullable(null),
                fields.entityId().orNullable(null),
                name,
                picture.format().mediaType(),
                picture.size(),
                picture.width(),
                picture.height(),
                picture.takenAt(),
                fields.caption().orNullable(null),
                fields.areaId().orNullable(null),
                currentUser.id(),
                clock.instant());
        return queries.get(id);
    }

    /** Gives a record copies of another's photos, with their mark-up. The two sets are independent afterwards. */
    @Writes
    public void copyAll(RecordType fromType, String fromId, RecordType toType, String toId) {
        for (PhotoView photo : queries.of(fromType, fromId)) {
            String id = UUID.randomUUID().toString();
            files.copy(photo, id);
            sql.update("""
                    insert into photos (id, entity_type, entity_id, original_filename, mime_type, file_size, width, height,
                                        taken_at, caption, area_id, markup, version, created_by, created_at, updated_at, sort_order)
                    select ?1, ?2, ?3, original_filename, mime_type, file_size, width, height,
                           taken_at, caption, area_id, markup, version, created_by, created_at, ?4, %s
                    from photos where id = ?5""".formatted(LAST_PLACE), id, toType, toId, clock.instant(), photo.id());
        }
    }

    @Writes
    PhotoView update(String id, PhotoFields fields) {
        PhotoView photo = unlocked(queries.get(id));
        requireArea(fields);
        sql.update(
                "update photos set caption = ?, area_id = ?, sort_order = ?, updated_at = ? where id = ?",
                fields.caption().orNullable(photo.caption()),
                fields.areaId().orNullable(photo.areaId()),
                fields.sortOrder().or(photo.sortOrder()),
                clock.instant(),
                id);
        return queries.get(id);
    }

    @Writes
    PhotoView setMarkup(String id, @Nullable JsonObject markup, String version) {
        unlocked(queries.get(id));
        sql.update(
                "update photos set markup = ?, version = ?, updated_at = ? where id = ?",
                markup == null ? null : markup.text(),
                version,
                clock.instant(),
                id);
        return queries.get(id);
    }

    @Writes
    void reorder(PhotoOrder order) {
        requireUnlocked(order.entityId());
        sql.update("""
                update photos set sort_order = listed.key, updated_at = ? from json_each(?) listed
                where photos.id = listed.value and entity_type = ? and entity_id = ?""", clock.instant(), order.photoIds(), order.entityType(), order.entityId());
    }

    @Writes
    void delete(String id) {
        sql.update("delete from photos where id = ?", unlocked(queries.get(id)).id());
    }

    private void requireUnlocked(String ownerId) {
        if (sql.exists(lockOf("?"), ownerId)) {
            throw locked();
        }
    }

    private void requireArea(PhotoFields fields) {
        if (fields.areaId()
                .value()
                .filter(id -> References.in(sql).area(id) == null)
                .isPresent()) {
            throw ApiException.unknownReference("/areaId", "area");
        }
    }

    private static ApiException locked() {
        return new ApiException(
                ErrorCode.IMMUTABLE_ENTRY, "The photos of a signed or automatic entry cannot be changed");
    }
}
