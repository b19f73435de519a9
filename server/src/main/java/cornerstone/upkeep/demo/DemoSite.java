package cornerstone.upkeep.demo;

import cornerstone.site.diary.DiaryEntryFields;
import cornerstone.site.diary.DiaryService;
import jakarta.inject.Singleton;

@Singleton
record DemoSite(DiaryService diary, DemoPhotos photos) {
    void enter(DemoFiles files) {
        files.records(
                "diary", DiaryEntryFields.class, fields -> diary.create(fields).id());
        photos.enter(files);
    }
}
