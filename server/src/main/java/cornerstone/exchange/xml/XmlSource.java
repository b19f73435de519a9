package cornerstone.exchange.xml;

import cornerstone.exchange.xml.UnreadableXmlException.Reason;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.commons.io.input.XmlStreamReader;

/** Turns a file's bytes into text. The parser could too, but would print each wrong byte to the standard error. */
final class XmlSource {
    private static final int START = 4096;

    /** A byte-order mark, or empty lines from pasting, before which the parser would not take the declaration. */
    private static final String LEAD = "\uFEFF \t\r\n";

    private static final Pattern WEB_PAGE = Pattern.compile("(?i)<!doctype\\s+html");

    private XmlSource() {}

    /** Reading it fails at the first byte that the declared encoding does not have. */
    static Reader textOf(InputStream content) throws IOException {
        InputStream bytes = new BufferedInputStream(content);
        bytes.mark(START);
        byte[] start = bytes.readNBytes(START);
        bytes.reset();

        Charset encoding = encodingOf(start);
        String opening = new String(start, encoding);
        int lead = 0;
        while (lead < opening.length() && LEAD.indexOf(opening.charAt(lead)) >= 0) {
            lead++;
        }
        if (!opening.startsWith("<", lead) || WEB_PAGE.matcher(opening).find()) {
            throw notXml();
        }
        Reader text = new BufferedReader(new InputStreamReader(bytes, encoding.newDecoder()));
        // Other lead stays, so that lines are counted as an editor counts them.
        long unused = text.skip(opening.startsWith("<?xml", lead) ? lead : opening.startsWith("\uFEFF") ? 1 : 0);
        return text;
    }

    static UnreadableXmlException wrongEncoding() {
        return new UnreadableXmlException(
                Reason.WRONG_ENCODING, 0, "The XML is not written in the encoding that it declares");
    }

    private static Charset encodingOf(byte[] start) {
        try (XmlStreamReader sniffed =
                XmlStreamReader.builder().setByteArray(start).get()) {
            Charset named = Charset.forName(sniffed.getEncoding());
            // Windows programs declare the UTF-16 of their memory, and then save the text as UTF-8.
            return named.name().startsWith("UTF-16") && start.length > 1 && start[0] == '<' && start[1] != 0
                    ? StandardCharsets.UTF_8
                    : named;
        } catch (UnsupportedEncodingException | IllegalArgumentException unknown) {
            throw wrongEncoding();
        } catch (IOException noTag) {
            return StandardCharsets.UTF_8;
        }
    }

    private static UnreadableXmlException notXml() {
        return new UnreadableXmlException(Reason.NOT_XML, 0, "This is no XML");
    }
}
