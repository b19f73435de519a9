package cornerstone.site.diary;

import cornerstone.platform.store.Repository;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class DiaryEntries implements Repository<DiaryEntry> {
    @Override
    public String noun() {
        return "diary entry";
    }
}
