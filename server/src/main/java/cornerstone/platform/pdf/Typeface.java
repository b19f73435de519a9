package cornerstone.platform.pdf;

import cornerstone.platform.Resources;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** One weight of DejaVu Sans, embedded in one document. It covers Latin, Greek and Cyrillic. */
final class Typeface implements Closeable {
    private static final String FOLDER = "net/sf/jasperreports/fonts/dejavu/";
    private static final int REPLACEMENT = 0xFFFD;

    final PDType0Font font;
    private final TrueTypeFont file;
    private final CmapLookup glyphs;

    Typeface(PDDocument document, String name) throws IOException {
        try (InputStream content = Resources.open(FOLDER + name + ".ttf")) {
            file = new TTFParser().parse(new RandomAccessReadBuffer(content));
        }
        file.setEnableGsub(false); // a search in the document would not find "fi" in its ligature
        font = PDType0Font.load(document, file, true);
        glyphs = file.getUnicodeCmapLookup();
    }

    /** Breaks any text into lines that fit the width, and that hold only what this font can show. */
    List<String> lines(String text, float size, float width) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String paragraph : Normalizer.normalize(text, Normalizer.Form.NFC).split("\\R", -1)) {
            String rest = printable(paragraph).stripTrailing();
            do {
                int end = endOfLine(rest, size, width);
                lines.add(rest.substring(0, end).stripTrailing());
                rest = rest.substring(end).stripLeading();
            } while (!rest.isEmpty());
        }
        return lines;
    }

    float widthOf(String printable, float size) throws IOException {
        return font.getStringWidth(printable) * size / 1000;
    }

    /** After the last space or hyphen that fits. A word that is wider than the line is cut. */
    private int endOfLine(String text, float size, float width) throws IOException {
        int lastGap = 0;
        float used = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int letter = text.codePointAt(at);
            used += widthOf(Character.toString(letter), size);
            if (used > width && at > 0 && letter != ' ') {
                return lastGap > 0 ? lastGap : at;
            }
            if (letter == ' ' || (letter == '-' && at > 0 && Character.isLetter(text.charAt(at - 1)))) {
                lastGap = at + 1;
            }
        }
        return text.length();
    }

    /** PDFBox refuses a whole text for one character that the font lacks. */
    private String printable(String line) {
        StringBuilder kept = new StringBuilder();
        line.codePoints()
                .filter(letter -> !isInvisible(letter))
                .forEach(letter -> kept.appendCodePoint(
                        Character.isISOControl(letter) ? ' ' : glyphs.getGlyphId(letter) == 0 ? REPLACEMENT : letter));
        return kept.toString();
    }

    private static boolean isInvisible(int letter) {
        return Character.getType(letter) == Character.FORMAT
                || Character.UnicodeBlock.VARIATION_SELECTORS.equals(Character.UnicodeBlock.of(letter));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
