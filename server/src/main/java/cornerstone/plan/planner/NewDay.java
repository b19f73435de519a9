package cornerstone.plan.planner;

import cornerstone.platform.revision.Revision;
import cornerstone.project.settings.SettingsService;
import io.quarkus.logging.Log;
import io.quarkus.runtime.BlockingOperationControl;
import io.quarkus.scheduler.Scheduled;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Rolls the schedule forward after midnight at the site: before the first request, or by itself for open pages. */
class NewDay {
    private record Zone(String revision, ZoneId id) {}

    private final Planner planner;
    private final SettingsService settings;
    private final Revision revision;
    private final Clock clock;
    private volatile Zone zone = new Zone("", ZoneOffset.UTC);
    private volatile LocalDate scheduledOn = LocalDate.MIN;

    NewDay(Planner planner, SettingsService settings, Revision revision, Clock clock) {
        this.planner = planner;
        this.settings = settings;
        this.revision = revision;
        this.clock = clock;
    }

    @ServerRequestFilter
    void beforeRequest() {
        if (BlockingOperationControl.isBlockingAllowed()) { // the other routes do not read the database
            catchUp();
        }
    }

    @Scheduled(cron = "1 * * * * ?")
    void catchUp() {
        LocalDate today = LocalDate.ofInstant(clock.instant(), zone());
        if (today.equals(scheduledOn)) {
            return;
        }
        try {
            planner.rollForward();
            scheduledOn = today;
        } catch (RuntimeException failure) {
            // On a full disk, yesterday's dates are better than none. The next request tries again.
            Log.error("The schedule could not be rolled forward to today", failure);
        }
    }

    private ZoneId zone() {
        String now = revision.current();
        Zone known = zone;
        if (!known.revision().equals(now)) {
            known = new Zone(now, settings.current().zone());
            zone = known;
        }
        return known.id();
    }
}
