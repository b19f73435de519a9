package cornerstone.insight.attention;

import cornerstone.platform.Today;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

@ApplicationScoped
public class Attention {
    private final Sql sql;
    private final Today today;
    private final MoneyMatters money;
    private final PlanMatters plan;

    Attention(Sql sql, Today today, MoneyMatters money, PlanMatters plan) {
        this.sql = sql;
        this.today = today;
        this.money = money;
        this.plan = plan;
    }

    /** The most urgent first, snoozed ones included. */
    @Transactional
    public List<AttentionItem> listFor(String userId) {
        LocalDate day = today.date();
        Map<String, AttentionItem.Firm> firms = sql.byId(
                "select id, name, phone from vendors",
                row -> new AttentionItem.Firm(row.text("id"), row.text("name"), row.textOrNull("phone")));
        Map<String, LocalDate> snoozes = sql.byId(
                "select key as id, until from snoozes where user_id = ? and until > ?",
                row -> row.date("until"),
                userId,
                day);
        return Stream.of(
                        money.deadlines(day),
                        money.overdrawnSources(day),
                        plan.all(day),
                        SiteMatters.overdueDefects(sql, day),
                        SiteMatters.runningWarranties(sql, day))
                .flatMap(List::stream)
                .filter(matter -> ChronoUnit.DAYS.between(day, matter.date()) <= matter.kind().notice)
                .map(matter -> AttentionItem.of(matter, day, firms.get(matter.vendorId()), snoozes.get(matter.key())))
                .sorted(AttentionItem.MOST_URGENT_FIRST)
                .toList();
    }

    /** It is back on that day. */
    @Writes
    void snooze(String userId, String key, LocalDate until) {
        if (!until.isAfter(today.date())) {
            throw ApiException.invalid("/until", "not_in_future", "Choose a day after today");
        }
        sql.update("delete from snoozes where until <= ?", today.date());
        sql.update("replace into snoozes (user_id, key, until) values (?, ?, ?)", userId, key, until);
    }

    @Writes
    void wake(String userId, String key) {
        sql.update("delete from snoozes where user_id = ? and key = ?", userId, key);
    }
}
