package cornerstone.exchange.einvoice;

import cornerstone.exchange.xml.GuardedXml;
import cornerstone.exchange.xml.UnreadableXmlException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An e-invoice's XML without its lines and attachments. Those make a file large, and stream past, so that memory does
 * not grow with them.
 */
record Outline(Syntax syntax, Element root, int lineCount) {

    private static final int MOST_ELEMENTS = 50_000;
    private static final int MOST_CHARACTERS = 2_000_000;

    /** Peppol's access points may leave the invoice in this. */
    private static final String ENVELOPE = "StandardBusinessDocument";

    private static final Set<String> LINES =
            Set.of("InvoiceLine", "CreditNoteLine", "IncludedSupplyChainTradeLineItem");
    private static final Set<String> PASSED_OVER = Set.of(
            "AdditionalDocumentReference",
            "AdditionalReferencedDocument",
            "UBLExtensions",
            "StandardBusinessDocumentHeader");

    static Outline of(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            return new Builder(new GuardedXml(content, GuardedXml.Prefixes.UNREAD)).read();
        } catch (UnreadableXmlException failure) {
            throw Refusals.of(failure);
        }
    }

    private static final class Builder {
        private final GuardedXml xml;
        private final Deque<Element> open = new ArrayDeque<>();

        private @Nullable Element root;
        private int lines;
        private int elements;
        private int characters;

        Builder(GuardedXml xml) {
            this.xml = xml;
        }

        Outline read() {
            while (xml.hasNext()) {
                xml.next();
                if (xml.isStartElement()) {
                    start(xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1));
                } else if (xml.isEndElement()) {
                    open.poll();
                } else if (xml.isCharacters()) {
                    addText();
                }
            }
            if (root == null) {
                throw Refusals.noInvoice();
            }
            return new Outline(Syntax.withRoot(root.name()).orElseThrow(Refusals::noInvoice), root, lines);
        }

        private void start(String name) {
            if (PASSED_OVER.contains(name)) {
                xml.skipThrough();
            } else if (LINES.contains(name)) {
                xml.skipThrough();
                lines++;
            } else if (root != null || !name.equals(ENVELOPE)) {
                keep(new Element(
                        name, xml.getAttributeValue(null, "currencyID"), new StringBuilder(0), new ArrayList<>()));
            }
        }

        private void addText() {
            Element current = open.peek();
            if (current != null && current.children().isEmpty()) {
                count(xml.getTextLength());
                current.content().append(xml.getText());
            }
        }

        private void keep(Element element) {
            if (++elements > MOST_ELEMENTS) {
                throw Refusals.tooIntricate(MOST_ELEMENTS, "elements outside its lines");
            }
            count(element.currency() == null ? 0 : element.currency().length());
            Element parent = open.peek();
            if (parent != null) {
                parent.children().add(element);
            } else if (root == null && Syntax.withRoot(element.name()).isPresent()) {
                root = element;
            } else {
                throw Refusals.noInvoice();
            }
            open.push(element);
        }

        private void count(int length) {
            characters += length;
            if (characters > MOST_CHARACTERS) {
                throw Refusals.tooIntricate(MOST_CHARACTERS, "characters outside its lines and attachments");
            }
        }
    }
}
