package cornerstone.upkeep.demo;

import cornerstone.site.defect.DefectFields;
import cornerstone.site.defect.DefectService;
import cornerstone.site.diary.DiaryEntryFields;
import cornerstone.site.diary.DiaryService;
import jakarta.inject.Singleton;

@Singleton
record DemoSite(DiaryService diary, DemoPhotos photos, DefectService defects) {
    void enter(DemoFiles files) {
        files.records(
                "diary", DiaryEntryFields.class, fields -> diary.create(fields).id());
        photos.enter(files);
        files.records(
                "defects", DefectFields.class, fields -> defects.create(fields).id());
        files.changes(
                "issue-defects",
                DefectFields.class,
                (entryId, fields) -> defects.update(defects.createFrom(entryId).id(), fields));
    }
}
