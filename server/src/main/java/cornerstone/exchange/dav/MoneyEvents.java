package cornerstone.exchange.dav;

import cornerstone.account.user.Access;
import cornerstone.insight.attention.AttentionKind;
import cornerstone.insight.attention.Matter;
import cornerstone.insight.attention.MoneyMatters;
import cornerstone.platform.Money;
import cornerstone.platform.Today;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.http.Pages;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Sql;
import cornerstone.platform.wire.Scalars;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The days by which something is to be paid or applied for. */
@Singleton
class MoneyEvents implements EventSource {
    private record Source(String name, Instant changedAt) {}

    private final Sql sql;
    private final MoneyMatters money;
    private final Today today;
    private final String currency;

    MoneyEvents(Sql sql, MoneyMatters money, Today today, Configuration configuration) {
        this.sql = sql;
        this.money = money;
        this.today = today;
        this.currency = configuration.currency();
    }

    @Override
    public List<DayEvent> eventsFor(Subscriber subscriber) {
        if (!subscriber.may(Access.READ)) {
            return List.of();
        }
        Map<String, Source> sources = sql.byId("""
                select i.id, v.name, i.updated_at from invoices i join vendors v on v.id = i.vendor_id where i.status = 'PENDING'
                union all select id, name, updated_at from subsidy_programs""", row -> new Source(row.text("name"), row.instant("updated_at")));
        return money.deadlines(today.date()).stream()
                .map(matter -> eventOf(matter, Objects.requireNonNull(sources.get(matter.recordId())), subscriber))
                .toList();
    }

    private DayEvent eventOf(Matter matter, Source source, Subscriber subscriber) {
        boolean isGrant = matter.kind() == AttentionKind.GRANT_DEADLINE;
        // An invoice that becomes overdue stays the same event.
        String kind = Scalars.nameOf(
                matter.kind() == AttentionKind.INVOICE_OVERDUE ? AttentionKind.INVOICE_DUE : matter.kind());
        Money amount = Objects.requireNonNullElse(matter.amount(), Money.ZERO);
        return new DayEvent(
                kind + "-" + matter.recordId() + "-" + matter.date(),
                subscriber
                        .words()
                        .of(
                                kind,
                                source.name,
                                String.format(
                                        subscriber.language().locale(), "%,.2f %s", amount.toDecimal(), currency)),
                isGrant ? null : matter.title(),
                matter.date(),
                matter.date(),
                Pages.of(isGrant ? RecordType.SUBSIDY_PROGRAM : RecordType.INVOICE, matter.recordId()),
                source.changedAt);
    }
}
