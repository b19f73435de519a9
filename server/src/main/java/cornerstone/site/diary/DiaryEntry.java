package cornerstone.site.diary;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Identified;
import cornerstone.platform.wire.JsonObject;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("UnusedVariable") // some fields are read only by queries
@Entity
@Table(name = "diary_entries")
class DiaryEntry extends Identified {
    @Enumerated(EnumType.STRING)
    @Column(updatable = false)
    private EntryType entryType;

    private LocalDate entryDate;
    private @Nullable String title;
    private String body;
    private String searchText;
    private @Nullable String metadata;
    private boolean isSigned;

    @Column(updatable = false)
    private @Nullable String createdBy;

    static DiaryEntry of(EntryType type, String authorId) {
        if (type.isAutomatic()) {
            throw ApiException.invalid(
                    "/entryType", "invalid_choice", "Entries of this type are written automatically");
        }
        DiaryEntry entry = new DiaryEntry();
        entry.entryType = type;
        entry.createdBy = authorId;
        return entry;
    }

    DiaryEntry apply(DiaryEntryFields fields) {
        requireManual();
        if (isSigned) {
            throw new ApiException(ErrorCode.IMMUTABLE_ENTRY, "A signed entry cannot be changed");
        }
        entryDate = fields.entryDate().or(entryDate);
        title = fields.title().orNullable(title);
        body = fields.body().or(body);
        searchText = DiaryFilter.searchTextOf(title, body);
        if (fields.metadata().isSent()) {
            isSigned = fields.metadata()
                    .value()
                    .filter(sent -> new Metadata(sent, entryType).isSigned())
                    .isPresent();
            metadata = fields.metadata().value().map(JsonObject::text).orElse(null);
        }
        return this;
    }

    void requireManual() {
        if (entryType.isAutomatic()) {
            throw new ApiException(ErrorCode.IMMUTABLE_ENTRY, "An automatic entry can be neither changed nor deleted");
        }
    }
}
