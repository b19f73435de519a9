package cornerstone.exchange.dav;

import cornerstone.account.user.Access;
import cornerstone.platform.http.Pages;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Sql;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class WorkEvents implements EventSource {
    private final Sql sql;

    WorkEvents(Sql sql) {
        this.sql = sql;
    }

    /** A contractor gets their firm's work, without the descriptions, in which an owner may have noted a price. */
    @Override
    public List<DayEvent> eventsFor(Subscriber subscriber) {
        boolean seesAll = subscriber.may(Access.READ);
        return sql.list(
                """
                select id, title, description, updated_at,
                       coalesce(actual_start_date, start_date) as first_day, coalesce(actual_end_date, end_date) as last_day
                from work_items
                where first_day is not null and last_day is not null and (? or assigned_vendor_id = ?)""",
                row -> new DayEvent(
                        "wi-" + row.text("id"),
                        row.text("title"),
                        seesAll ? row.textOrNull("description") : null,
                        row.date("first_day"),
                        row.date("last_day"),
                        seesAll ? Pages.of(RecordType.WORK_ITEM, row.text("id")) : "/",
                        row.instant("updated_at")),
                seesAll,
                subscriber.standing().vendorId());
    }
}
