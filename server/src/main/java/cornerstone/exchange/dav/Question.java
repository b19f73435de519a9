package cornerstone.exchange.dav;

import cornerstone.platform.error.ApiException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The body of a PROPFIND, a PROPPATCH or a REPORT.
 *
 * @param properties those that it names; none stands for all
 * @param components the kinds of calendar entry that its filter names
 */
record Question(QName kind, List<QName> properties, List<String> hrefs, List<String> components) {
    /** What a PROPFIND without a body asks. */
    static final Question EVERYTHING = new Question(Xml.named("d:propfind"), List.of(), List.of(), List.of());

    /** Each one is answered for each event. iOS asks for about forty. */
    private static final int MOST_PROPERTIES = 100;

    static Question read(byte[] body) {
        Element root = parse(body);
        List<QName> properties = elements(root, "d:prop")
                .flatMap(list -> elements(list.getChildNodes()))
                .map(Question::nameOf)
                .distinct()
                .toList();
        if (properties.size() > MOST_PROPERTIES) {
            throw ApiException.invalid("/", "too_long", "Ask for at most " + MOST_PROPERTIES + " properties");
        }
        return new Question(
                nameOf(root),
                properties,
                elements(root, "d:href")
                        .map(href -> href.getTextContent().strip())
                        .distinct()
                        .toList(),
                elements(root, "cal:comp-filter")
                        .map(filter -> filter.getAttribute("name").toUpperCase(Locale.ROOT))
                        .toList());
    }

    boolean is(String name) {
        return kind.equals(Xml.named(name));
    }

    /** Other filters, such as a range of time, are ignored: a client takes more events than it asked for. */
    boolean admitsEvents() {
        return components.contains("VEVENT") || components.stream().allMatch("VCALENDAR"::equals);
    }

    private static Element parse(byte[] body) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            // Without a DOCTYPE there are no entities, external or other.
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "32");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler()); // or the parser prints each fault
            return builder.parse(new ByteArrayInputStream(body)).getDocumentElement();
        } catch (SAXException | IOException unreadable) {
            throw ApiException.invalid("/", "malformed", "The body must be well-formed XML without a DOCTYPE");
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static Stream<Element> elements(Element root, String name) {
        QName wanted = Xml.named(name);
        return elements(root.getElementsByTagNameNS(wanted.getNamespaceURI(), wanted.getLocalPart()));
    }

    private static Stream<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast);
    }

    private static QName nameOf(Element element) {
        return new QName(element.getNamespaceURI(), element.getLocalName());
    }
}
