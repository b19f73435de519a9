package cornerstone.exchange.projectfile;

import cornerstone.exchange.xml.GuardedXml;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** MPXJ holds all of a file in memory, and most of a real one is of no use here. So it is given a copy without that. */
final class MsProjectXml {
    static final String NAMESPACE = "http://schemas.microsoft.com/project";

    private static final Set<String> UNUSED = Set.of(
            "Assignments",
            "TimephasedData",
            "Baseline",
            "ExtendedAttributes",
            "ExtendedAttribute",
            "OutlineCodes",
            "OutlineCode",
            "WBSMasks",
            "Views",
            "Filters",
            "Groups",
            "Tables",
            "Maps",
            "Reports",
            "Drawings");

    private MsProjectXml() {}

    /** Begins at the root element. */
    static void copyEssentials(GuardedXml xml, Path copy, Warnings warnings) throws IOException, XMLStreamException {
        try (Writer text = Files.newBufferedWriter(copy)) {
            XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            out.writeStartElement("Project");
            out.writeDefaultNamespace(NAMESPACE);
            while (xml.depth() > 0) {
                xml.next();
                if (xml.isStartElement()) {
                    copyStart(xml, out, warnings);
                } else if (xml.isEndElement()) {
                    out.writeEndElement();
                } else if (xml.isCharacters()) {
                    out.writeCharacters(xml.getText());
                }
            }
            out.flush();
        }
    }

    private static void copyStart(GuardedXml xml, XMLStreamWriter out, Warnings warnings) throws XMLStreamException {
        String name = xml.getLocalName();
        if (name.equals("Resources")) {
            if (hasNamedResource(xml)) {
                warnings.add(Warnings.Kind.RESOURCES_DROPPED);
            }
        } else if (UNUSED.contains(name)) {
            xml.skipThrough();
        } else {
            out.writeStartElement(name);
        }
    }

    /** Every file has a resource without a name, for work that is not assigned. */
    private static boolean hasNamedResource(GuardedXml xml) {
        boolean named = false;
        for (int own = xml.depth(); xml.depth() >= own; ) {
            xml.next();
            named |= xml.isStartElement() && xml.getLocalName().equals("Name");
        }
        return named;
    }
}
