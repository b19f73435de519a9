package cornerstone.exchange.dav;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The paths below /dav, as one subscriber sees them. They are the same for everyone; the password says whose they are. */
record Tree(
        Subscriber subscriber, Contents contents, @Nullable String site) {
    static final String ROOT = "/dav/";
    private static final String PRINCIPALS = ROOT + "principals/";
    static final String PRINCIPAL = PRINCIPALS + "default/";

    /** A collection is found with or without its closing slash. */
    Optional<? extends Node> find(String path) {
        String folder = path.endsWith("/") ? path : path + "/";
        for (Book book : Book.values()) {
            if (folder.equals(book.path)) {
                return Optional.of(shelf(book));
            } else if (folder.startsWith(book.path)) {
                return shelf(book).children().stream()
                        .filter(leaf -> leaf.href().equals(path))
                        .findFirst();
            }
        }
        return Stream.concat(Stream.of(root(), principal()), root().children().stream())
                .filter(node -> node.href().equals(folder))
                .findFirst();
    }

    private Node root() {
        return folder(
                ROOT,
                "Cornerstone",
                () -> List.of(
                        folder(PRINCIPALS, "Principals", () -> List.of(principal())),
                        folder(Book.CALENDAR.home, "Calendars", () -> List.of(shelf(Book.CALENDAR))),
                        folder(Book.ADDRESSES.home, "Address books", () -> List.of(shelf(Book.ADDRESSES)))));
    }

    private Node principal() {
        return new Node.Folder(
                PRINCIPAL,
                List.of(
                        Xml.of("d:resourcetype", Xml.of("d:collection"), Xml.of("d:principal")),
                        Xml.text("d:displayname", subscriber.email()),
                        link("d:principal-URL", PRINCIPAL),
                        link("cal:calendar-home-set", Book.CALENDAR.home),
                        link("card:addressbook-home-set", Book.ADDRESSES.home),
                        link("cal:calendar-user-address-set", "mailto:" + subscriber.email())),
                List::of);
    }

    private Node.Shelf shelf(Book book) {
        List<? extends Item> items = book == Book.CALENDAR ? contents.events(subscriber) : contents.cards(subscriber);
        return new Node.Shelf(
                book,
                contents.projectName(),
                items.stream().map(item -> new Node.Leaf(book, item, site)).toList());
    }

    private static Node folder(String href, String title, Supplier<List<Node>> children) {
        return new Node.Folder(
                href,
                List.of(Xml.of("d:resourcetype", Xml.of("d:collection")), Xml.text("d:displayname", title)),
                children);
    }

    static Xml link(String property, String href) {
        return Xml.of(property, Xml.text("d:href", href));
    }
}
