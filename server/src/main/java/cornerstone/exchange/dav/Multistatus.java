package cornerstone.exchange.dav;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** The 207 answers of RFC 4918, 4791 and 6352. */
final class Multistatus {
    private static final String OK = "HTTP/1.1 200 OK";
    private static final String NOT_FOUND = "HTTP/1.1 404 Not Found";

    /** It is from the lone privilege that a client learns not to offer editing. */
    private static final List<Xml> EVERYWHERE = List.of(
            Tree.link("d:current-user-principal", Tree.PRINCIPAL),
            Tree.link("d:owner", Tree.PRINCIPAL),
            Xml.of("d:current-user-privilege-set", Xml.of("d:privilege", Xml.of("d:read"))));

    private Multistatus() {}

    static Xml propfind(Node node, boolean withChildren, Question question) {
        return of(Stream.<Node>concat(Stream.of(node), withChildren ? node.children().stream() : Stream.empty())
                .map(each -> describe(each, List.of(), question)));
    }

    /** Agrees and forgets. iOS sets a colour and an order, and shows an error if it may not. */
    static Xml proppatch(Node node, Question question) {
        List<Xml> accepted = question.properties().stream().map(Xml::empty).toList();
        return of(Stream.of(Xml.of("d:response", Xml.text("d:href", node.href()), propstat(accepted, OK))));
    }

    static Xml report(Node node, Question question) {
        if (node instanceof Node.Shelf shelf && question.is(shelf.book().query)) {
            return of(shelf.children().stream()
                    .filter(leaf -> question.admitsEvents())
                    .map(leaf -> withContent(leaf, question)));
        }
        if (node instanceof Node.Shelf shelf && question.is(shelf.book().multiget)) {
            Map<String, Node.Leaf> leaves =
                    shelf.children().stream().collect(Collectors.toMap(Node::href, leaf -> leaf));
            return of(question.hrefs().stream()
                    .map(href -> Optional.ofNullable(leaves.get(pathOf(href, shelf)))
                            .map(leaf -> withContent(leaf, question))
                            .orElseGet(() ->
                                    Xml.of("d:response", Xml.text("d:href", href), Xml.text("d:status", NOT_FOUND)))));
        }
        throw new ApiException(
                ErrorCode.FORBIDDEN, "Only the calendar and the address book have reports: query and multiget");
    }

    /** A client may send a whole address or a relative one, and may escape any character. */
    private static String pathOf(String href, Node base) {
        try {
            return String.valueOf(URI.create(base.href()).resolve(new URI(href)).getPath());
        } catch (URISyntaxException unreadable) {
            return href;
        }
    }

    private static Xml withContent(Node.Leaf leaf, Question question) {
        String data = leaf.book().data;
        boolean isWanted =
                question.properties().isEmpty() || question.properties().contains(Xml.named(data));
        return describe(leaf, isWanted ? List.of(Xml.text(data, leaf.content())) : List.of(), question);
    }

    private static Xml describe(Node node, List<Xml> content, Question question) {
        List<QName> missing = new ArrayList<>(question.properties());
        List<Xml> found = new ArrayList<>();
        for (List<Xml> properties : List.of(node.properties(), EVERYWHERE, content)) {
            for (Xml property : properties) {
                if (question.properties().isEmpty() || missing.remove(property.name())) {
                    found.add(property);
                }
            }
        }
        List<Xml> parts = new ArrayList<>(List.of(Xml.text("d:href", node.href())));
        if (!found.isEmpty()) {
            parts.add(propstat(found, OK));
        }
        if (!missing.isEmpty()) {
            parts.add(propstat(missing.stream().map(Xml::empty).toList(), NOT_FOUND));
        }
        return Xml.of("d:response", parts);
    }

    private static Xml propstat(List<Xml> properties, String status) {
        return Xml.of("d:propstat", Xml.of("d:prop", properties), Xml.text("d:status", status));
    }

    private static Xml of(Stream<Xml> responses) {
        return Xml.of("d:multistatus", responses.toList());
    }
}
