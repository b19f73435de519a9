package cornerstone.site.export;

import cornerstone.platform.Words;
import cornerstone.platform.pdf.Fact;
import cornerstone.platform.pdf.Pdf;
import cornerstone.platform.pdf.Style;
import cornerstone.project.settings.Settings;
import cornerstone.site.diary.DiaryFilter;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says whose diary this is, and what of it the document holds, so that a selection cannot pass for the whole. */
record DiaryCover(Words words, Settings project, DiaryFilter filter, Contents contents, String author, Instant madeAt)
        implements Draft.Layout {
    record Contents(
            int entries,
            int signed,
            int photos,
            @Nullable LocalDate firstDay,
            @Nullable LocalDate lastDay) {}

    @Override
    public void writeTo(Pdf pdf) throws IOException {
        pdf.skipTo(200);
        pdf.text(Style.TITLE, words.of("diary.title"));
        pdf.text(Style.SUBTITLE, project.projectName());
        pdf.space(24);
        pdf.rule();
        pdf.space(18);
        pdf.facts(List.of(
                new Fact(words.of("cover.site"), project.address()),
                new Fact(words.of("cover.owner"), project.ownerName())));
        pdf.space(12);
        pdf.facts(List.of(
                new Fact(words.of("cover.period"), period()),
                new Fact(
                        words.of("cover.contents"),
                        words.of("cover.counts", contents.entries(), contents.signed(), contents.photos())),
                new Fact(words.of("cover.selection"), selection())));
        pdf.space(12);
        pdf.facts(List.of(
                new Fact(words.of("cover.made"), words.of("cover.by", words.moment(madeAt), author)),
                new Fact(words.of("cover.zone"), project.timeZone())));
        pdf.space(18);
        pdf.rule();
        pdf.space(10);
        pdf.text(Style.SMALL, words.of("cover.note"));
    }

    private @Nullable String period() {
        return contents.firstDay() == null || contents.lastDay() == null
                ? null
                : words.of("cover.range", words.day(contents.firstDay()), words.day(contents.lastDay()));
    }

    private String selection() {
        List<String> limits = new ArrayList<>();
        if (filter.dateFrom() != null) {
            limits.add(words.of("selection.from", words.day(filter.dateFrom())));
        }
        if (filter.dateTo() != null) {
            limits.add(words.of("selection.to", words.day(filter.dateTo())));
        }
        if (!filter.namedTypes().isEmpty()) {
            limits.add(words.of(
                    "selection.kinds",
                    filter.namedTypes().stream()
                            .map(type -> words.nameOf("kind", type))
                            .collect(Collectors.joining(", "))));
        }
        if (filter.automatic() != null) {
            limits.add(words.of(filter.automatic() ? "selection.automatic" : "selection.manual"));
        }
        if (filter.q() != null && !filter.q().isEmpty()) {
            limits.add(words.of("selection.text", filter.q()));
        }
        return limits.isEmpty() ? words.of("selection.all") : String.join("\n", limits);
    }
}
