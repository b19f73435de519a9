package cornerstone.project.settings;

import cornerstone.platform.Today;
import jakarta.inject.Singleton;
import java.time.LocalDate;

@Singleton
class ProjectToday implements Today {
    private final SettingsService settings;

    ProjectToday(SettingsService settings) {
        this.settings = settings;
    }

    @Override
    public LocalDate date() {
        return settings.today();
    }
}
