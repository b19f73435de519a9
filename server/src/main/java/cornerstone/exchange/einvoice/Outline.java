package cornerstone.exchange.einvoice;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * An e-invoice's XML without its lines and attachments. Those make a file large, and stream past, so that memory does
 * not grow with them.
 */
record Outline(Syntax syntax, Element root, int lineCount) {

    private static final int DEEPEST = 64;
    private static final int MOST_ELEMENTS = 50_000;
    private static final int MOST_NAMES = 5_000;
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
        Builder builder = new Builder();
        try (InputStream content = builder.watching(Files.newInputStream(file))) {
            parserFor(builder).parse(content, builder);
            return builder.outline();
        } catch (UnsupportedEncodingException | CharConversionException failure) {
            throw Refusals.wrongEncoding();
        } catch (SAXException failure) {
            if (failure.getException() instanceof CharConversionException && looksLikeXml(file)) {
                throw Refusals.wrongEncoding();
            }
            throw failure instanceof SAXParseException place && (builder.root != null || looksLikeXml(file))
                    ? Refusals.malformed(Math.max(1, place.getLineNumber()))
                    : Refusals.noInvoice();
        }
    }

    private static boolean looksLikeXml(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            return new String(content.readNBytes(64), StandardCharsets.ISO_8859_1).contains("<?xml");
        }
    }

    private static SAXParser parserFor(Builder builder) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", builder);
            parser.setProperty("jdk.xml.cdataChunkSize", "8192");
            return parser;
        } catch (ParserConfigurationException | SAXException failure) {
            throw new IllegalStateException("The XML parser lacks a setting", failure);
        }
    }

    private static final class Builder extends DefaultHandler2 {

        private final Deque<Element> open = new ArrayDeque<>();
        /** The parser keeps every name that it has met, also in what is passed over. */
        private final Set<String> names = new HashSet<>();

        private @Nullable Element root;
        private int depthPassedOver;
        private int lines;
        private int elements;
        private int characters;
        private int bytesSinceEvent;

        Outline outline() {
            if (root == null) {
                throw Refusals.noInvoice();
            }
            return new Outline(Syntax.withRoot(root.name()).orElseThrow(Refusals::noInvoice), root, lines);
        }

        /** The parser holds a tag or a comment whole before it reports it. */
        InputStream watching(InputStream content) {
            return new ProxyInputStream(content) {
                @Override
                protected void afterRead(int count) {
                    bytesSinceEvent += count;
                    if (bytesSinceEvent > MOST_CHARACTERS) {
                        throw Refusals.tooIntricate(MOST_CHARACTERS, "bytes in one tag or comment");
                    }
                }
            };
        }

        /** Comes before any entity is declared or loaded. */
        @Override
        public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
            throw name.equalsIgnoreCase("html") ? Refusals.noInvoice() : Refusals.documentType();
        }

        @Override
        public void processingInstruction(String target, String data) {
            meet(target);
        }

        @Override
        public void startElement(String uri, String local, String qualified, Attributes attributes) {
            meet(qualified);
            for (int place = 0; place < attributes.getLength(); place++) {
                meet(attributes.getQName(place));
            }
            if (open.size() + depthPassedOver >= DEEPEST) {
                throw Refusals.tooDeep(DEEPEST);
            }
            String name = qualified.substring(qualified.indexOf(':') + 1);
            if (depthPassedOver > 0 || PASSED_OVER.contains(name)) {
                depthPassedOver++;
            } else if (LINES.contains(name)) {
                depthPassedOver++;
                lines++;
            } else if (root != null || !name.equals(ENVELOPE)) {
                keep(new Element(name, attributes.getValue("currencyID"), new StringBuilder(0), new ArrayList<>()));
            }
        }

        @Override
        public void endElement(String uri, String local, String qualified) {
            if (depthPassedOver > 0) {
                depthPassedOver--;
            } else {
                open.poll();
            }
        }

        @Override
        public void characters(char[] text, int start, int length) {
            bytesSinceEvent = 0;
            Element current = open.peek();
            if (depthPassedOver == 0 && current != null && current.children().isEmpty()) {
                count(length);
                current.content().append(text, start, length);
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

        private void meet(String name) {
            bytesSinceEvent = 0;
            if (names.add(name) && names.size() > MOST_NAMES) {
                throw Refusals.tooIntricate(MOST_NAMES, "different names of elements and attributes");
            }
        }
    }
}
