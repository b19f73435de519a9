package cornerstone.platform.mail;

import cornerstone.platform.Language;
import cornerstone.platform.pdf.Words;
import java.time.ZoneOffset;

/** A mail in plain text, in which nothing that a user typed can become markup. */
public record Letter(String to, String subject, String body) {
    public Letter {
        // A mail program would decode what follows "=?" in a header.
        subject = oneLine(subject).replace("=?", "= ?");
    }

    /** The texts of {@code texts/mail_*.properties}. They name days and never a time, so the zone does not matter. */
    public static Words wordsIn(Language language) {
        return new Words("mail", language, ZoneOffset.UTC);
    }

    /** For a user's text, so that it can start neither a header nor a line that looks like ours. */
    public static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
    }

    /** Keeps the address and any link out of a log. */
    @Override
    public String toString() {
        return "Letter";
    }
}
