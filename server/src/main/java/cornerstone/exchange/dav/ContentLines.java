package cornerstone.exchange.dav;

import java.util.regex.Pattern;

/** What iCalendar and vCard ask of their lines, where the libraries fall short. */
final class ContentLines {
    private static final int LONGEST_LINE = 75;
    private static final Pattern LINE_END = Pattern.compile("\\R");
    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\t\n]]");

    private ContentLines() {}

    /** One control character in a pasted title would make a client reject the whole answer. */
    static String clean(String text) {
        return FORBIDDEN.matcher(LINE_END.matcher(text).replaceAll("\n")).replaceAll("");
    }

    /** Folds at 75 octets and between characters. The libraries count chars, of which an umlaut is one. */
    static String fold(String lines) {
        StringBuilder folded = new StringBuilder(lines.length());
        int octets = 0;
        for (int character : lines.codePoints().toArray()) {
            int size = character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
            if (character == '\r' || character == '\n') {
                octets = 0;
            } else if (octets + size > LONGEST_LINE) {
                folded.append("\r\n ");
                octets = 1 + size;
            } else {
                octets += size;
            }
            folded.appendCodePoint(character);
        }
        return folded.toString();
    }
}
