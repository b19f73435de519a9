package cornerstone.site.export;

import cornerstone.platform.pdf.Fact;
import cornerstone.platform.pdf.Pdf;
import cornerstone.platform.pdf.Style;
import cornerstone.platform.pdf.Words;
import cornerstone.project.settings.Settings;
import cornerstone.site.defect.DefectStatus;
import cornerstone.site.defect.DefectView;
import cornerstone.site.photo.PhotoView;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The letter, with its address where a window envelope shows it (DIN 5008, form B), and then each defect with its photos. */
record NoticeLetter(
        Words words,
        Address sender,
        Address recipient,
        Settings project,
        LocalDate date,
        LocalDate deadline,
        @Nullable String remark,
        List<DefectView> defects,
        Map<String, List<PhotoView>> photos,
        Illustrations illustrations)
        implements Draft.Layout {

    private static final float WINDOW = 162;
    private static final float BELOW_WINDOW = 262;
    private static final float PARAGRAPH = 10;

    @Override
    public void writeTo(Pdf pdf) throws IOException {
        head(pdf);
        body(pdf);
        pdf.newPage();
        pdf.text(Style.SUBTITLE, words.of("notice.enclosure"));
        for (DefectView defect : defects) {
            describe(defect, pdf);
        }
    }

    private void head(Pdf pdf) throws IOException {
        for (String line : sender.lines()) {
            pdf.textAtRight(line.equals(sender.name()) ? Style.STRONG : Style.QUIET, line);
        }
        pdf.skipTo(WINDOW);
        pdf.text(Style.SMALL, String.join(" · ", sender.lines()));
        pdf.space(5);
        pdf.text(Style.BODY, String.join("\n", recipient.lines()));
        pdf.skipTo(BELOW_WINDOW);
        pdf.textAtRight(Style.BODY, words.day(date));
        pdf.space(PARAGRAPH);
        pdf.text(Style.HEADING, words.of("notice.subject"));
        pdf.text(
                Style.QUIET,
                words.of(
                        "notice.project",
                        project.projectName()
                                + (project.address() == null
                                        ? ""
                                        : ", " + project.address().replace("\n", ", "))));
        pdf.space(PARAGRAPH);
    }

    private void body(Pdf pdf) throws IOException {
        paragraph(pdf, Style.BODY, words.of("notice.greeting"));
        paragraph(pdf, Style.BODY, words.of("notice.opening", defects.size()));
        pdf.space(PARAGRAPH / 2);
        pdf.facts(defects.stream()
                .map(defect -> new Fact(
                        words.of("defect.number", defect.number()),
                        defect.title()
                                + (defect.area() == null
                                        ? ""
                                        : " (" + defect.area().name() + ")")))
                .toList());
        paragraph(pdf, Style.STRONG, words.of("notice.demand", defects.size(), words.day(deadline)));
        if (remark != null) {
            paragraph(pdf, Style.BODY, remark);
        }
        paragraph(pdf, Style.BODY, words.of("notice.rights"));
        pdf.keep(80);
        paragraph(pdf, Style.BODY, words.of("notice.closing"));
        pdf.space(28); // to sign in
        paragraph(pdf, Style.BODY, sender.name());
    }

    private void describe(DefectView defect, Pdf pdf) throws IOException {
        String heading = words.of("defect.number", defect.number()) + ": " + defect.title();
        pdf.section(heading);
        pdf.text(Style.HEADING, heading);
        pdf.space(4);
        pdf.facts(List.of(
                new Fact(
                        words.of("area"),
                        defect.area() == null ? null : defect.area().path()),
                new Fact(
                        words.of("defect.work"),
                        defect.workItem() == null ? null : defect.workItem().title()),
                new Fact(words.of("defect.found"), words.day(defect.foundOn())),
                new Fact(words.of("defect.notified"), words.dayOrNull(defect.notifiedOn())),
                new Fact(
                        words.of("defect.repair"),
                        defect.status() == DefectStatus.REJECTED ? words.of("defect.rejected") : null)));
        pdf.space(4);
        pdf.text(Style.BODY, defect.description());
        pdf.figures(
                illustrations.ofPhotos(photos.getOrDefault(defect.id(), List.of()), words, () -> {}),
                Illustrations.PHOTO_HEIGHT);
    }

    private static void paragraph(Pdf pdf, Style style, String text) throws IOException {
        pdf.space(PARAGRAPH);
        pdf.text(style, text);
    }
}
