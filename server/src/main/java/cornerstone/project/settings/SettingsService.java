package cornerstone.project.settings;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.project.settings.SiteCalendar.Closure;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class SettingsService {
    private final Sql sql;
    private final Clock clock;
    private final Event<WorkingTimeChanged> changes;

    SettingsService(Sql sql, Clock clock, Event<WorkingTimeChanged> changes) {
        this.sql = sql;
        this.clock = clock;
        this.changes = changes;
    }

    @Transactional
    public Settings current() {
        List<Closure> closures = sql.list(
                "select * from closures order by rowid",
                row -> new Closure(row.date("first_day"), row.date("last_day"), row.textOrNull("name")));
        return sql.first("select * from settings", row -> {
                    String days = row.textOrNull("working_days");
                    SiteCalendar calendar = days == null
                            ? null
                            : new SiteCalendar(
                                    days.chars()
                                            .map(digit -> digit - '0')
                                            .boxed()
                                            .toList(),
                                    row.textOrNull("holiday_region"),
                                    closures);
                    return new Settings(
                            row.text("project_name"),
                            row.textOrNull("owner_name"),
                            row.textOrNull("address"),
                            Objects.requireNonNullElse(
                                    row.textOrNull("time_zone"), clock.getZone().getId()),
                            row.decimal("vat_rate"),
                            calendar);
                })
                .orElseThrow();
    }

    /** The date at the building site. */
    public LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), current().zone());
    }

    @Writes
    public Settings update(SettingsPatch patch) {
        if (patch.timeZone()
                .value()
                .filter(zone -> !ZoneId.getAvailableZoneIds().contains(zone))
                .isPresent()) {
            throw ApiException.invalid(
                    "/timeZone", "unknown_zone", "must be the name of a time zone, such as Europe/Berlin");
        }
        Settings stored = current();
        sql.update(
                "update settings set project_name = ?, owner_name = ?, address = ?, time_zone = coalesce(?, time_zone), vat_rate = ?",
                patch.projectName().or(stored.projectName()),
                patch.ownerName().orNullable(stored.ownerName()),
                patch.address().orNullable(stored.address()),
                patch.timeZone().orNullable(null),
                patch.vatRate().or(stored.vatRate()));
        if (patch.calendar().isSent()) {
            store(patch.calendar().value().map(CalendarFields::checked).orElse(null));
        }
        if (patch.calendar().isSent() || patch.timeZone().isSent()) {
            changes.fire(new WorkingTimeChanged());
        }
        return current();
    }

    private void store(@Nullable SiteCalendar calendar) {
        sql.update("delete from closures");
        if (calendar == null) {
            sql.update("update settings set working_days = null, holiday_region = null");
            return;
        }
        sql.update(
                "update settings set working_days = ?, holiday_region = ?",
                calendar.workingDays().stream().map(String::valueOf).collect(Collectors.joining()),
                calendar.holidayRegion());
        sql.updateEach(
                "insert into closures (first_day, last_day, name) values (?, ?, ?)",
                calendar.closures(),
                closure -> Arrays.asList(closure.from(), closure.to(), closure.name()));
    }
}
