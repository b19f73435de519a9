package cornerstone.exchange.dav;

import java.net.URI;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.ComponentList;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.PropertyList;
import net.fortuna.ical4j.model.component.CalendarComponent;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.DtEnd;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.Url;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableTransp;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.jspecify.annotations.Nullable;

/** Writes events by RFC 5545. */
final class ICalendar {
    private ICalendar() {}

    static String single(DayEvent event, @Nullable String site) {
        return write(List.of(event), site);
    }

    static String subscription(String name, List<DayEvent> events, @Nullable String site) {
        return write(
                events,
                site,
                new XProperty("X-WR-CALNAME", ContentLines.clean(name)),
                new XProperty("X-PUBLISHED-TTL", "PT1H"));
    }

    private static String write(List<DayEvent> events, @Nullable String site, Property... more) {
        List<Property> head =
                new ArrayList<>(List.of(ImmutableVersion.VERSION_2_0, new ProdId("-//Cornerstone//Calendar//EN")));
        head.addAll(List.of(more));
        List<CalendarComponent> components =
                events.stream().map(event -> componentOf(event, site)).toList();
        return ContentLines.fold(new Calendar(new PropertyList(head), new ComponentList<>(components)).toString());
    }

    private static CalendarComponent componentOf(DayEvent event, @Nullable String site) {
        LocalDate last = event.last().isBefore(event.first()) ? event.first() : event.last();
        List<Property> properties = new ArrayList<>(List.of(
                new Uid(event.name() + "@cornerstone"),
                new DtStamp(event.changedAt()),
                new DtStart<>(event.first()),
                new DtEnd<>(last.plusDays(1)), // the first day after it
                new Summary(ContentLines.clean(event.title())),
                ImmutableTransp.TRANSPARENT)); // six weeks of plastering do not make the owner busy
        if (event.description() != null) {
            properties.add(new Description(ContentLines.clean(event.description())));
        }
        if (site != null) {
            properties.add(new Url(URI.create(site + event.page())));
        }
        return new VEvent(new PropertyList(properties));
    }
}
