package cornerstone.exchange.xml;

import cornerstone.exchange.xml.UnreadableXmlException.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.util.StreamReaderDelegate;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Streams XML from outside in its declared encoding. It loads no entity, and stops at whatever would make memory grow
 * with the file, always with an {@link UnreadableXmlException}.
 */
public class GuardedXml extends StreamReaderDelegate {
    public enum Prefixes {
        RESOLVED,
        /** They stay part of each name, and need not be declared. */
        UNREAD
    }

    private static final int DEEPEST = 64;
    private static final int MOST_NAMES = 5_000;
    private static final int LONGEST = 2_000_000;

    /** The parser keeps every name that it has met. */
    private final Set<String> names = new HashSet<>();

    private int depth;
    private int bytesSinceEvent;
    private int charactersSinceTag;

    public GuardedXml(InputStream content, Prefixes prefixes) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, prefixes == Prefixes.RESOLVED);
        factory.setProperty("jdk.xml.cdataChunkSize", "8192");
        try {
            setParent(factory.createXMLStreamReader(XmlSource.textOf(new Watched(content))));
        } catch (CharacterCodingException failure) {
            throw XmlSource.wrongEncoding();
        } catch (XMLStreamException failure) {
            throw unreadable(failure);
        }
    }

    @Override
    public int next() {
        try {
            int event = super.next();
            bytesSinceEvent = 0;
            switch (event) {
                case DTD -> throw new UnreadableXmlException(Reason.DOCUMENT_TYPE, 0, "The XML has a DOCTYPE");
                case PROCESSING_INSTRUCTION -> meet(getPITarget());
                case START_ELEMENT -> enter();
                case END_ELEMENT -> depth--;
                default -> {}
            }
            return event;
        } catch (XMLStreamException failure) {
            throw unreadable(failure);
        }
    }

    @Override
    public boolean hasNext() {
        return getEventType() != END_DOCUMENT;
    }

    /** Only the text that is asked for counts against the limit. */
    @Override
    public String getText() {
        charactersSinceTag += getTextLength();
        if (charactersSinceTag > LONGEST) {
            throw tooIntricate(LONGEST, "characters in one element");
        }
        return super.getText();
    }

    /** Moves to the start of the next element; false at the end of the file. */
    public boolean nextElement() {
        while (hasNext()) {
            if (next() == START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the end of the element that has just started, and answers the text directly in it. */
    public String readThrough() {
        StringBuilder text = new StringBuilder();
        for (next(); !isEndElement(); next()) {
            if (isStartElement()) {
                skipThrough();
                charactersSinceTag = text.length();
            } else if (isCharacters()) {
                text.append(getText());
            }
        }
        return text.toString();
    }

    /** Moves to the end of the element that has just started. */
    public void skipThrough() {
        for (int own = depth; depth >= own; ) {
            next();
        }
    }

    public int depth() {
        return depth;
    }

    public String attribute(String name, String byDefault) {
        return Objects.requireNonNullElse(getAttributeValue(null, name), byDefault);
    }

    private void enter() {
        if (++depth > DEEPEST) {
            throw new UnreadableXmlException(
                    Reason.TOO_DEEP, DEEPEST, "The file is nested more than " + DEEPEST + " levels deep");
        }
        charactersSinceTag = 0;
        meet(getPrefix(), getLocalName());
        for (int place = 0; place < getAttributeCount(); place++) {
            meet(getAttributePrefix(place), getAttributeLocalName(place));
        }
        for (int place = 0; place < getNamespaceCount(); place++) {
            meet(getNamespacePrefix(place), getNamespaceURI(place));
        }
    }

    private void meet(@Nullable String prefix, String name) {
        meet(prefix == null || prefix.isEmpty() ? name : prefix + ":" + name);
    }

    private void meet(String name) {
        if (names.add(name) && names.size() > MOST_NAMES) {
            throw tooIntricate(MOST_NAMES, "different names of elements and attributes");
        }
    }

    private static UnreadableXmlException tooIntricate(int most, String what) {
        return new UnreadableXmlException(Reason.TOO_INTRICATE, most, "The file has more than " + most + " " + what);
    }

    private static UnreadableXmlException unreadable(XMLStreamException failure) {
        if (failure.getNestedException() instanceof CharacterCodingException) {
            return XmlSource.wrongEncoding();
        }
        int line = failure.getLocation() == null
                ? 1
                : Math.max(1, failure.getLocation().getLineNumber());
        return new UnreadableXmlException(Reason.MALFORMED, line, "The XML is damaged at line " + line);
    }

    /** The parser holds a tag or a comment whole before it reports it. */
    private final class Watched extends ProxyInputStream {
        Watched(InputStream content) {
            super(content);
        }

        @Override
        protected void afterRead(int count) {
            bytesSinceEvent += count;
            if (bytesSinceEvent > LONGEST) {
                throw tooIntricate(LONGEST, "bytes in one tag or comment");
            }
        }
    }
}
