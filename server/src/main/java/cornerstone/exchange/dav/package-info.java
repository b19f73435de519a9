/**
 * The calendar and the contacts for phones and mail programs: read-only CalDAV and CardDAV, and a plain subscription.
 *
 * <p>{@code DavRoutes} takes a request, {@code DavTokens} says who is reading, {@code Tree} finds what the path names,
 * and {@code Multistatus} answers. To put another kind of date into the calendar, implement {@code EventSource}.
 */
@NullMarked
package cornerstone.exchange.dav;

import org.jspecify.annotations.NullMarked;
