package cornerstone.site.defect;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.project.reference.Assignments;
import cornerstone.project.reference.ReferenceCheck;
import cornerstone.project.settings.SettingsService;
import cornerstone.site.diary.DiaryEntryView;
import cornerstone.site.diary.DiaryQueries;
import cornerstone.site.photo.PhotoService;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;

@ApplicationScoped
public class DefectService {
    private final Defects defects;
    private final DefectQueries queries;
    private final DiaryQueries diary;
    private final PhotoService photos;
    private final ReferenceCheck references;
    private final Assignments assignments;
    private final SettingsService settings;
    private final CurrentUser currentUser;
    private final Sql sql;

    DefectService(
            Defects defects,
            DefectQueries queries,
            DiaryQueries diary,
            PhotoService photos,
            ReferenceCheck references,
            Assignments assignments,
            SettingsService settings,
            CurrentUser currentUser,
            Sql sql) {
        this.defects = defects;
        this.queries = queries;
        this.diary = diary;
        this.photos = photos;
        this.references = references;
        this.assignments = assignments;
        this.settings = settings;
        this.currentUser = currentUser;
        this.sql = sql;
    }

    @Writes
    public DefectView create(DefectFields fields) {
        return store(found(settings.today()), fields);
    }

    /** Answers the defect that the entry has become, now or earlier. */
    @Writes
    public DefectView createFrom(String diaryEntryId) {
        DiaryEntryView entry = diary.get(diaryEntryId);
        if (entry.defectId() != null) {
            return queries.get(entry.defectId());
        }
        String id = defects.save(found(entry.entryDate()).describedBy(DiaryIssue.of(entry)))
                .id();
        photos.copyAll(RecordType.DIARY_ENTRY, entry.id(), RecordType.DEFECT, id);
        return queries.get(id);
    }

    @Writes
    public DefectView update(String id, DefectFields fields) {
        assignments.checkChange(RecordType.DEFECT, id, fields);
        Defect defect = defects.existing(id);
        if (assignments.areBinding()) {
            fields.status().value().ifPresent(defect::checkVendorMaySet);
        }
        return store(defect, fields);
    }

    @Writes
    List<DefectView> markNotified(List<String> ids, LocalDate deadline) {
        LocalDate today = settings.today();
        ids.forEach(id -> defects.referenced(id, "/defectIds").notifyWith(deadline, today));
        return queries.withIds(ids);
    }

    @Writes
    void delete(String id) {
        defects.delete(defects.existing(id));
    }

    private Defect found(LocalDate day) {
        int number = sql.first(
                        "update defect_numbers set latest = latest + 1 returning latest", row -> row.integer("latest"))
                .orElseThrow();
        return Defect.found(number, day, currentUser.id());
    }

    private DefectView store(Defect defect, DefectFields fields) {
        references.area(fields.areaId(), "/areaId");
        references.vendor(fields.vendorId(), "/vendorId");
        references.workItem(fields.workItemId(), "/workItemId");
        return queries.get(defects.save(defect.apply(fields, settings.today())).id());
    }
}
