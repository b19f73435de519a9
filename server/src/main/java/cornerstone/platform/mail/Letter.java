package cornerstone.platform.mail;

import cornerstone.platform.Language;
import cornerstone.platform.Words;

/** A mail in plain text, in which nothing that a user typed can become markup. */
public record Letter(String to, String subject, String body) {
    public Letter {
        // A mail program would decode what follows "=?" in a header.
        subject = oneLine(subject).replace("=?", "= ?");
    }

    public static Words wordsIn(Language language) {
        return new Words("mail", language);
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
