package cornerstone.site.photo;

import cornerstone.account.user.UserRef;
import cornerstone.platform.store.Row;
import cornerstone.platform.wire.JsonObject;
import cornerstone.project.reference.References;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A photo. Type, size, width and height are those of the stored original.
 *
 * @param areaId its own area; without one it counts for its record's
 * @param markup the shapes, while it is marked up
 * @param version changes with each change of the mark-up
 * @param isLocked whether its diary entry is signed or automatic
 * @param fileUrl of the marked-up picture, if there is one
 */
public record PhotoView(
        String id,
        PhotoOwnerType entityType,
        String entityId,
        String originalFilename,
        String mimeType,
        long fileSize,
        @Nullable Integer width,
        @Nullable Integer height,
        @Nullable Instant takenAt,
        @Nullable String caption,
        int sortOrder,
        @Nullable String areaId,
        @Nullable JsonObject markup,
        @Nullable String version,
        boolean isLocked,
        @Nullable UserRef createdBy,
        Instant createdAt,
        Instant updatedAt,
        String fileUrl,
        String thumbnailUrl,
        String originalUrl) {

    /** The start of a query for {@link #of}, in which the photo is {@code p}. */
    static final String SELECT = "select p.*, exists (" + PhotoService.lockOf("p.entity_id") + ") as is_locked";

    static PhotoView of(Row row, References references) {
        String id = row.text("id");
        String markup = row.textOrNull("markup");
        String version = row.textOrNull("version");
        String address = "/api/photos/" + id;
        String query = version == null ? "" : "?v=" + version;
        return new PhotoView(
                id,
                row.choice("entity_type", PhotoOwnerType.class),
                row.text("entity_id"),
                row.text("original_filename"),
                row.text("mime_type"),
                row.number("file_size"),
                row.integerOrNull("width"),
                row.integerOrNull("height"),
                row.textOrNull("taken_at") == null ? null : row.instant("taken_at"),
                row.textOrNull("caption"),
                row.integer("sort_order"),
                row.textOrNull("area_id"),
                markup == null ? null : new JsonObject(markup),
                version,
                row.flag("is_locked"),
                references.user(row.textOrNull("created_by")),
                row.instant("created_at"),
                row.instant("updated_at"),
                address + "/file" + query,
                address + "/thumbnail" + query,
                address + "/original");
    }
}
