package cornerstone.site.export;

import cornerstone.platform.Words;
import cornerstone.platform.pdf.Pdf;
import cornerstone.platform.pdf.Style;
import cornerstone.project.settings.Settings;
import java.io.IOException;
import java.time.LocalDate;

/** What all letters begin and end with. The address stands where a window envelope shows it (DIN 5008, form B). */
record Letterhead(Words words, Address sender, Address recipient, Settings project, LocalDate date) {
    private static final float WINDOW = 162;
    private static final float BELOW_WINDOW = 262;

    /** Everything down to the greeting. */
    void open(Pdf pdf, String subject) throws IOException {
        for (String line : sender.lines()) {
            pdf.textAtRight(line.equals(sender.name()) ? Style.STRONG : Style.QUIET, line);
        }
        pdf.skipTo(WINDOW);
        pdf.text(Style.SMALL, String.join(" · ", sender.lines()));
        pdf.space(5);
        pdf.text(Style.BODY, String.join("\n", recipient.lines()));
        pdf.skipTo(BELOW_WINDOW);
        pdf.textAtRight(Style.BODY, words.day(date));
        pdf.paragraph(Style.HEADING, subject);
        String site = project.address() == null ? "" : ", " + project.address().replace("\n", ", ");
        pdf.text(Style.QUIET, words.of("letter.project", project.projectName() + site));
        pdf.space(10);
        pdf.paragraph(Style.BODY, words.of("letter.greeting"));
    }

    void close(Pdf pdf) throws IOException {
        pdf.keep(80);
        pdf.paragraph(Style.BODY, words.of("letter.closing"));
        pdf.space(28); // to sign in
        pdf.paragraph(Style.BODY, sender.name());
    }
}
