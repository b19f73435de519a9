package cornerstone.insight.digest;

import cornerstone.account.user.Access;
import cornerstone.account.user.Role;
import cornerstone.platform.Language;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.project.settings.SettingsService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;

/** Who gets a digest, and whose turn it is. */
@ApplicationScoped
class Subscriptions {
    private static final LocalTime MORNING = LocalTime.of(7, 0);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofHours(1);

    record Subscription(
            String userId, String email, Role role, DigestFrequency frequency, Language language, LocalDate doneOn) {}

    private final Sql sql;
    private final Clock clock;
    private final SettingsService settings;

    Subscriptions(Sql sql, Clock clock, SettingsService settings) {
        this.sql = sql;
        this.clock = clock;
        this.settings = settings;
    }

    @Transactional
    DigestFrequency frequencyOf(String userId) {
        return sql.first(
                        "select frequency from digests where user_id = ?",
                        row -> row.choice("frequency", DigestFrequency.class),
                        userId)
                .orElse(DigestFrequency.NEVER);
    }

    /** It counts from the next morning, so that choosing again brings no second digest. */
    @Writes
    void choose(String userId, DigestFrequency frequency, Language language) {
        ZonedDateTime now = now();
        sql.update(
                "replace into digests (user_id, frequency, language, done_on) values (?, ?, ?, ?)",
                userId,
                frequency,
                language,
                now.toLocalDate().minusDays(now.toLocalTime().isBefore(MORNING) ? 1 : 0));
    }

    @Transactional
    List<Subscription> due() {
        ZonedDateTime now = now();
        if (now.toLocalTime().isBefore(MORNING)) {
            return List.of();
        }
        return sql
                .list(
                        """
                        select digests.*, email, role from digests join users on users.id = user_id
                        where deactivated_at is null and (retry_at is null or retry_at <= ?) order by email_key""",
                        row -> new Subscription(
                                row.text("user_id"),
                                row.text("email"),
                                row.choice("role", Role.class),
                                row.choice("frequency", DigestFrequency.class),
                                row.choice("language", Language.class),
                                row.date("done_on")),
                        now.toInstant())
                .stream()
                .filter(subscription -> subscription.role().rights().contains(Access.READ))
                .filter(subscription -> subscription.frequency().isDue(subscription.doneOn(), now.toLocalDate()))
                .toList();
    }

    @Writes
    void markDone(Subscription subscription) {
        sql.update(
                "update digests set done_on = ?, retry_at = null where user_id = ?",
                settings.today(),
                subscription.userId());
    }

    @Writes
    void postpone(Subscription subscription) {
        sql.update(
                "update digests set done_on = ?, retry_at = ? where user_id = ?",
                subscription.doneOn(),
                clock.instant().plus(PAUSE_AFTER_FAILURE),
                subscription.userId());
    }

    private ZonedDateTime now() {
        return clock.instant().atZone(settings.current().zone());
    }
}
