package cornerstone.exchange.dav;

import cornerstone.account.secret.Tokens;
import org.jspecify.annotations.Nullable;

/** An event or a card. Each is a record of all that it shows, and is written out only when a client asks for it. */
sealed interface Item permits DayEvent, Card {
    String fileName();

    String title();

    /** With a link to the record, if the public address of the site is set. */
    String write(@Nullable String site);

    /** Changes with the content and with nothing else. */
    default String etag(@Nullable String site) {
        return etagOf(this + " " + site);
    }

    static String etagOf(String content) {
        return '"' + Tokens.digest(content).substring(0, 32) + '"';
    }
}
