package cornerstone.exchange.dav;

import cornerstone.account.user.Access;
import cornerstone.platform.http.Pages;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Sql;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class MilestoneEvents implements EventSource {
    private final Sql sql;

    MilestoneEvents(Sql sql) {
        this.sql = sql;
    }

    @Override
    public List<DayEvent> eventsFor(Subscriber subscriber) {
        if (!subscriber.may(Access.READ)) {
            return List.of();
        }
        return sql.list(
                "select *, coalesce(completed_on, target_date) as day from milestones",
                row -> new DayEvent(
                        "milestone-" + row.text("id"),
                        row.text("title"),
                        row.textOrNull("description"),
                        row.date("day"),
                        row.date("day"),
                        Pages.of(RecordType.MILESTONE, row.text("id")),
                        row.instant("updated_at")));
    }
}
