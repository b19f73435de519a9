package cornerstone.exchange.dav;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An element to be written. Names are given as {@code d:href}, with one of the four prefixes below, or without any. */
record Xml(QName name, Map<String, String> attributes, String text, List<Xml> children) {
    private static final Map<String, String> NAMESPACES = new TreeMap<>(Map.of(
            "d", "DAV:",
            "cal", "urn:ietf:params:xml:ns:caldav",
            "card", "urn:ietf:params:xml:ns:carddav",
            "cs", "http://calendarserver.org/ns/"));

    static QName named(String name) {
        String[] parts = name.split(":", 2);
        return parts.length == 1 ? new QName(name) : new QName(NAMESPACES.get(parts[0]), parts[1], parts[0]);
    }

    static Xml of(String name, Xml... children) {
        return of(name, List.of(children));
    }

    static Xml of(String name, List<Xml> children) {
        return new Xml(named(name), Map.of(), "", children);
    }

    static Xml text(String name, String text) {
        return new Xml(named(name), Map.of(), text, List.of());
    }

    /** For a name that a client sent, from any namespace. */
    static Xml empty(QName name) {
        return new Xml(name, Map.of(), "", List.of());
    }

    Xml with(String attribute, String value) {
        Map<String, String> all = new TreeMap<>(attributes);
        all.put(attribute, value);
        return new Xml(name, all, text, children);
    }

    byte[] write() {
        return write("");
    }

    byte[] write(String doctype) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
            out.writeStartDocument("UTF-8", "1.0");
            out.writeDTD(doctype);
            writeTo(out, true);
            out.writeEndDocument();
            out.close();
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException(impossible);
        }
        return bytes.toByteArray();
    }

    private void writeTo(XMLStreamWriter out, boolean isRoot) throws XMLStreamException {
        boolean isEmpty = text.isEmpty() && children.isEmpty();
        if (isEmpty) {
            out.writeEmptyElement(name.getPrefix(), name.getLocalPart(), name.getNamespaceURI());
        } else {
            out.writeStartElement(name.getPrefix(), name.getLocalPart(), name.getNamespaceURI());
        }
        declareNamespaces(out, isRoot);
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            out.writeAttribute(attribute.getKey(), attribute.getValue());
        }
        if (!isEmpty) {
            writeText(out);
            for (Xml child : children) {
                child.writeTo(out, false);
            }
            out.writeEndElement();
        }
    }

    private void declareNamespaces(XMLStreamWriter out, boolean isRoot) throws XMLStreamException {
        if (name.getPrefix().isEmpty() && !name.getNamespaceURI().isEmpty()) {
            out.writeDefaultNamespace(name.getNamespaceURI());
        } else if (isRoot && !name.getPrefix().isEmpty()) {
            for (Map.Entry<String, String> namespace : NAMESPACES.entrySet()) {
                out.writeNamespace(namespace.getKey(), namespace.getValue());
            }
        }
    }

    /** A parser would swallow the bare CR of each line's end in an event or a card. */
    private void writeText(XMLStreamWriter out) throws XMLStreamException {
        String[] lines = text.split("\r\n", -1);
        out.writeCharacters(ContentLines.clean(lines[0]));
        for (int i = 1; i < lines.length; i++) {
            out.writeEntityRef("#13");
            out.writeCharacters("\n" + ContentLines.clean(lines[i]));
        }
    }
}
