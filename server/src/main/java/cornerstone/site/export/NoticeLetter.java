package cornerstone.site.export;

import cornerstone.platform.Words;
import cornerstone.platform.pdf.Fact;
import cornerstone.platform.pdf.Pdf;
import cornerstone.platform.pdf.Style;
import cornerstone.site.defect.DefectStatus;
import cornerstone.site.defect.DefectView;
import cornerstone.site.photo.PhotoView;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The letter, and then each defect with its photos. */
record NoticeLetter(
        Words words,
        Letterhead letterhead,
        LocalDate deadline,
        @Nullable String remark,
        List<DefectView> defects,
        Map<String, List<PhotoView>> photos,
        Illustrations illustrations)
        implements Draft.Layout {

    @Override
    public void writeTo(Pdf pdf) throws IOException {
        letterhead.open(pdf, words.of("notice.subject"));
        body(pdf);
        letterhead.close(pdf);
        pdf.newPage();
        pdf.text(Style.SUBTITLE, words.of("notice.enclosure"));
        for (DefectView defect : defects) {
            describe(defect, pdf);
        }
    }

    private void body(Pdf pdf) throws IOException {

        pdf.paragraph(Style.BODY, words.of("notice.opening", defects.size()));
        pdf.space(5);
        pdf.facts(defects.stream()
                .map(defect -> new Fact(
                        words.of("defect.number", defect.number()),
                        defect.title()
                                + (defect.area() == null
                                        ? ""
                                        : " (" + defect.area().name() + ")")))
                .toList());
        pdf.paragraph(Style.STRONG, words.of("notice.demand", defects.size(), words.day(deadline)));
        if (remark != null) {
            pdf.paragraph(Style.BODY, remark);
        }
        pdf.paragraph(Style.BODY, words.of("notice.rights"));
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
}
