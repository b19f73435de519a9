package cornerstone.exchange.dav;

import cornerstone.account.user.Access;
import cornerstone.platform.http.Pages;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;

/** What is in a subscriber's calendar and address book, in the order of the names. */
@ApplicationScoped
class Contents {
    private final Instance<EventSource> sources;
    private final Sql sql;

    Contents(Instance<EventSource> sources, Sql sql) {
        this.sources = sources;
        this.sql = sql;
    }

    @Transactional
    String projectName() {
        return sql.first("select project_name from settings", row -> row.text("project_name"))
                .filter(name -> !name.isBlank())
                .orElse("Cornerstone");
    }

    @Transactional
    List<DayEvent> events(Subscriber subscriber) {
        return sources.stream()
                .flatMap(source -> source.eventsFor(subscriber).stream())
                .sorted(Comparator.comparing(DayEvent::name))
                .toList();
    }

    /** A contractor's address book is empty. A viewer's cards have no way to reach anyone: a mask cannot be dialled. */
    @Transactional
    List<Card> cards(Subscriber subscriber) {
        if (!subscriber.may(Access.READ)) {
            return List.of();
        }
        return sql.list(
                """
                select 'vendor-' || id as card, id as vendor_id, name as firm, false as is_person, null as first_name,
                       null as last_name, null as role, email, phone, address, notes, updated_at
                from vendors
                union all
                select 'contact-' || c.id, v.id, v.name, true, c.first_name,
                       c.last_name, c.role, c.email, c.phone, null, c.notes, c.updated_at
                from contacts c join vendors v on v.id = c.vendor_id
                order by card""",
                row -> new Card(
                        row.text("card"),
                        row.text("firm"),
                        row.flag("is_person")
                                ? new Card.Person(
                                        row.textOrNull("first_name"),
                                        row.textOrNull("last_name"),
                                        row.textOrNull("role"))
                                : null,
                        subscriber.standing().role().seesContactDetails()
                                ? new Card.Reach(
                                        row.textOrNull("email"), row.textOrNull("phone"), row.textOrNull("address"))
                                : Card.Reach.HIDDEN,
                        row.textOrNull("notes"),
                        Pages.of(RecordType.VENDOR, row.text("vendor_id")),
                        row.instant("updated_at")));
    }
}
