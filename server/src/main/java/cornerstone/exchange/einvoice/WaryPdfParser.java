package cornerstone.exchange.einvoice;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/** Measures a PDF's structure before PDFBox builds it in memory, where a byte can become a hundred. */
final class WaryPdfParser extends PDFParser {

    private static final int OBJECT_WEIGHT = 100;
    private static final int INDEX_WEIGHT = 400;
    private static final int MOST_PLAIN_BYTES = 4_000_000;
    /** A predictor's row is allocated at whatever width the file states. */
    private static final int WIDEST_ROW = 256;

    private final Unpacker unpacker;
    private final Set<Long> measured = new HashSet<>();

    WaryPdfParser(RandomAccessRead source, Unpacker unpacker) throws IOException {
        super(source);
        this.unpacker = unpacker;
    }

    /** The parser reads structure byte by byte, and the content of streams in blocks. */
    static RandomAccessRead sourceOf(Path file) throws IOException {
        return new RandomAccessReadBufferedFile(file) {
            private int bytes;

            @Override
            public int read() throws IOException {
                if (++bytes > MOST_PLAIN_BYTES) {
                    throw Refusals.tooIntricate(MOST_PLAIN_BYTES, "bytes of PDF structure");
                }
                return super.read();
            }
        };
    }

    /** Strictly, because PDFBox repairs a damaged file with a second parser, which would measure nothing. */
    @Override
    public PDDocument parse() throws IOException {
        return parse(false);
    }

    @Override
    protected COSStream parseCOSStream(COSDictionary dictionary) throws IOException {
        COSStream stream = super.parseCOSStream(dictionary);
        if (stream.containsKey(COSName.W)) { // a cross-reference stream, whether or not it says so
            measure(stream, INDEX_WEIGHT);
        }
        return stream;
    }

    @Override
    protected @Nullable COSBase parseObjectStreamObject(long streamNumber, COSObjectKey key) throws IOException {
        if (measured.add(streamNumber)
                && document.getObjectFromPool(getObjectKey(streamNumber, 0)).getObject() instanceof COSStream stream) {
            measure(stream, OBJECT_WEIGHT);
        }
        return super.parseObjectStreamObject(streamNumber, key);
    }

    private void measure(COSStream stream, int weight) throws IOException {
        COSBase stated = stream.getDictionaryObject(COSName.DP, COSName.DECODE_PARMS);
        COSArray all = stated instanceof COSArray several
                ? several
                : new COSArray(Stream.ofNullable(stated).toList());
        for (int place = 0; place < all.size(); place++) {
            if (all.getObject(place) instanceof COSDictionary parameters
                    && Stream.of(COSName.COLUMNS, COSName.COLORS, COSName.BITS_PER_COMPONENT)
                            .map(name -> parameters.getInt(name, 1))
                            .anyMatch(size -> size < 1 || size > WIDEST_ROW)) {
                throw Refusals.unreadablePdf();
            }
        }
        unpacker.unpack(stream, weight);
    }
}
