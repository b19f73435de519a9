package cornerstone.exchange.dav;

import java.util.List;

/** One kind of date in the calendar. Every bean that implements it is asked, inside one transaction. */
interface EventSource {
    /** The source itself leaves out what the subscriber's role may not see. */
    List<DayEvent> eventsFor(Subscriber subscriber);
}
