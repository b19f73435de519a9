package cornerstone.exchange.sheet;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** Finds the encoding of a text file, of those that spreadsheets write. */
final class Encodings {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private Encodings() {}

    static Charset of(Path file, byte[] start) throws IOException {
        String mark = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (mark.equals("fffe0000") || mark.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (mark.startsWith("fffe") || mark.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        // In UTF-16 every second byte of Latin text is zero.
        long even = zerosIn(start, 0);
        long odd = zerosIn(start, 1);
        if (Math.max(even, odd) > start.length / 4 && Math.min(even, odd) < start.length / 16 + 1) {
            return odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        if (even + odd > 0) {
            throw Sheets.notATable();
        }
        return isUtf8(file) ? StandardCharsets.UTF_8 : WINDOWS;
    }

    private static long zerosIn(byte[] bytes, int parity) {
        return IntStream.range(0, bytes.length)
                .filter(place -> place % 2 == parity && bytes[place] == 0)
                .count();
    }

    /** Text in another encoding is almost never valid UTF-8, unless it is plain ASCII, where both agree. */
    private static boolean isUtf8(Path file) throws IOException {
        try (Reader text = Files.newBufferedReader(file)) {
            text.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException other) {
            return false;
        }
    }
}
