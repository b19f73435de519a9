package cornerstone.exchange.dav;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a path below /dav names. */
sealed interface Node {
    String href();

    /** Those of its own, besides the ones that {@link Multistatus} gives every node. */
    List<Xml> properties();

    default List<? extends Node> children() {
        return List.of();
    }

    /** A collection on the way to the books. Its children are found only if a client asks for them. */
    record Folder(String href, List<Xml> properties, Supplier<List<Node>> contents) implements Node {
        @Override
        public List<Node> children() {
            return contents.get();
        }
    }

    record Shelf(Book book, String title, List<Leaf> children) implements Node {
        @Override
        public String href() {
            return book.path;
        }

        @Override
        public List<Xml> properties() {
            String tag = Item.etagOf(title + children.stream().map(Leaf::etag).collect(Collectors.joining()));
            return List.of(
                    Xml.of("d:resourcetype", Xml.of("d:collection"), Xml.of(book.type)),
                    Xml.text("d:displayname", title),
                    Xml.text("d:getetag", tag),
                    Xml.text("cs:getctag", tag),
                    Xml.of("d:supported-report-set", report(book.query), report(book.multiget)),
                    book == Book.CALENDAR
                            ? Xml.of(
                                    "cal:supported-calendar-component-set",
                                    Xml.of("cal:comp").with("name", "VEVENT"))
                            : Xml.of(
                                    "card:supported-address-data",
                                    Xml.of("card:address-data-type")
                                            .with("content-type", "text/vcard")
                                            .with("version", "3.0")));
        }

        private static Xml report(String name) {
            return Xml.of("d:supported-report", Xml.of("d:report", Xml.of(name)));
        }
    }

    record Leaf(Book book, Item item, @Nullable String site) implements Node {
        @Override
        public String href() {
            return book.path + item.fileName();
        }

        @Override
        public List<Xml> properties() {
            return List.of(
                    Xml.of("d:resourcetype"),
                    Xml.text("d:displayname", item.title()),
                    Xml.text("d:getetag", etag()),
                    Xml.text("d:getcontenttype", book.mediaType));
        }

        String etag() {
            return item.etag(site);
        }

        String content() {
            return item.write(site);
        }
    }
}
