package cornerstone.exchange.movingin;

import cornerstone.platform.store.RecordType;
import cornerstone.site.paperless.LinkOwner;
import cornerstone.site.photo.PhotoOwnerType;
import cornerstone.site.photo.picture.Picture;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Photos and links to documents. They name their record without a foreign key, so it may be gone. */
record AttachedMove(Move move) {
    void run(Map<String, OldPictures.Placed> pictures) {
        Map<String, String> orientations = new HashMap<>();
        move.old().forEach("orientations", row -> {
            orientations.put(row.id(), row.text("name"));
            move.note(Finding.of(Remark.ORIENTATION, Subject.named(row.text("name"))));
        });
        move.old()
                .forEach(
                        "photos",
                        row -> photo(row, pictures.get(row.id()), orientations.get(row.text("orientation_id"))));
        move.old().forEach("document_links", this::documentLink);
    }

    private void photo(OldRow row, OldPictures.@Nullable Placed placed, @Nullable String orientation) {
        Subject subject = Subject.named(row.text("original_filename"));
        if (placed == null) {
            move.note(Finding.of(Remark.PHOTO_FILE, subject).changing(row.id(), null));
            return;
        }
        Picture picture = placed.original();
        boolean arrived = attached(row, subject, PhotoOwnerType.class)
                .authored()
                .texts("original_filename", "caption")
                .sortOrder()
                .set("mime_type", picture.format().mediaType())
                .set("file_size", picture.size())
                .set("width", picture.width())
                .set("height", picture.height())
                .set("taken_at", row.moment("taken_at").orElse(null))
                .reference("area_id", "areas")
                // The shapes were not kept, only the picture with them.
                .set("markup", placed.isMarkedUp() ? "{}" : null)
                .set("version", placed.isMarkedUp() ? OldPictures.VERSION : null)
                .into("photos");
        if (!arrived) {
            move.sql().update("insert into discarded_files values (?)", "photos/" + row.id());
        }
        if (row.has("annotated_at") && !placed.isMarkedUp()) {
            move.note(Finding.of(Remark.MARKED_UP_FILE, subject));
        }
        if (orientation != null) {
            move.note(Finding.of(Remark.PHOTO_ORIENTATION, subject).changing(orientation, null));
        }
    }

    private void documentLink(OldRow row) {
        Subject subject = Subject.named("Paperless-ngx #" + row.text("paperless_document_id"));
        attached(row, subject, LinkOwner.class)
                .texts("id")
                .moment("created_at")
                .reference("created_by", "users")
                .number("paperless_document_id", 1, Integer.MAX_VALUE)
                .into("document_links");
        if (row.has("attachment_type")) {
            move.note(Finding.of(Remark.DOCUMENT_TYPE, subject).changing(row.text("attachment_type"), null));
        }
    }

    private <E extends Enum<E>> Copy attached(OldRow row, Subject subject, Class<E> owners) {
        Optional<RecordType> type = row.choice("entity_type", owners).map(owner -> RecordType.valueOf(owner.name()));
        return move.copy(row, subject)
                .set("entity_type", type.orElse(null))
                .parent("entity_id", type.map(RecordType::table).orElse(""));
    }
}
