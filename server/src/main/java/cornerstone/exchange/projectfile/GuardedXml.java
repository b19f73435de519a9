package cornerstone.exchange.projectfile;

import cornerstone.platform.error.ImportProblem;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.util.StreamReaderDelegate;

/** Reads XML in its declared encoding, and stops at a document type, at deep nesting and at too many tasks or links. */
final class GuardedXml extends StreamReaderDelegate {
    private static final int DEEPEST = 64;

    private final int mostTasks;
    private int depth;
    private int tasks;
    private int links;

    GuardedXml(InputStream content, int mostTasks) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        setParent(factory.createXMLStreamReader(content));
        this.mostTasks = mostTasks;
    }

    @Override
    public int next() throws XMLStreamException {
        int event = super.next();
        switch (event) {
            case DTD ->
                throw ImportProblem.refusingFile(
                        "document_type", "The file has a DOCTYPE, which schedules do not have and which is not read.");
            case START_ELEMENT -> enter(getLocalName());
            case END_ELEMENT -> depth--;
            default -> {}
        }
        return event;
    }

    /** Moves to the start of the next element; false at the end of the file. */
    boolean nextElement() throws XMLStreamException {
        while (hasNext()) {
            if (next() == START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the end of the element that has just started, and answers all the text in it. */
    String readThrough() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = next();
            if (event == CHARACTERS || event == CDATA) {
                text.append(getText());
            }
        }
        return text.toString();
    }

    int depth() {
        return depth;
    }

    String attribute(String name, String byDefault) {
        return Objects.requireNonNullElse(getAttributeValue(null, name), byDefault);
    }

    private void enter(String name) {
        if (++depth > DEEPEST) {
            throw ImportProblem.beyondLimit(
                    "too_deep", "The file's XML is nested more than " + DEEPEST + " levels deep", DEEPEST);
        }
        // Summaries and milestones are no work items; the exact count follows once they are told apart.
        if (name.equalsIgnoreCase("task") && ++tasks > mostTasks * 1.25 + 10) {
            throw Refusals.tooManyTasks(mostTasks);
        }
        long mostLinks = (long) mostTasks * Refusals.LINKS_PER_TASK;
        if ((name.equals("depend") || name.equals("PredecessorLink")) && ++links > mostLinks) {
            throw Refusals.tooManyLinks(mostLinks);
        }
    }
}
