package cornerstone.exchange.dav;

import cornerstone.exchange.xml.GuardedXml;
import cornerstone.exchange.xml.UnreadableXmlException;
import cornerstone.platform.error.ApiException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.namespace.QName;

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
        try {
            return read(new GuardedXml(new ByteArrayInputStream(body), GuardedXml.Prefixes.RESOLVED));
        } catch (UnreadableXmlException | IOException unreadable) {
            throw ApiException.invalid("/", "malformed", "The body must be well-formed XML without a DOCTYPE");
        }
    }

    boolean is(String name) {
        return kind.equals(Xml.named(name));
    }

    /** Other filters, such as a range of time, are ignored: a client takes more events than it asked for. */
    boolean admitsEvents() {
        return components.contains("VEVENT") || components.stream().allMatch("VCALENDAR"::equals);
    }

    private static Question read(GuardedXml xml) {
        xml.nextElement();
        QName kind = xml.getName();
        Set<QName> properties = new LinkedHashSet<>();
        Set<String> hrefs = new LinkedHashSet<>();
        List<String> components = new ArrayList<>();
        while (xml.nextElement()) {
            if (xml.getName().equals(Xml.named("d:prop"))) {
                properties.addAll(childrenOf(xml));
            } else if (xml.getName().equals(Xml.named("d:href"))) {
                hrefs.add(xml.readThrough().strip());
            } else if (xml.getName().equals(Xml.named("cal:comp-filter"))) {
                components.add(xml.attribute("name", "").toUpperCase(Locale.ROOT));
            }
        }
        if (properties.size() > MOST_PROPERTIES) {
            throw ApiException.invalid("/", "too_long", "Ask for at most " + MOST_PROPERTIES + " properties");
        }
        return new Question(kind, List.copyOf(properties), List.copyOf(hrefs), components);
    }

    private static Set<QName> childrenOf(GuardedXml xml) {
        Set<QName> names = new LinkedHashSet<>();
        for (xml.next(); !xml.isEndElement(); xml.next()) {
            if (xml.isStartElement()) {
                // Without the client's prefix, which the answer does not declare.
                names.add(new QName(xml.getNamespaceURI(), xml.getLocalName()));
                xml.skipThrough();
            }
        }
        return names;
    }
}
