package cornerstone.site.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import cornerstone.platform.Words;
import cornerstone.platform.pdf.Fact;
import cornerstone.platform.pdf.Figure;
import cornerstone.platform.pdf.Pdf;
import cornerstone.platform.pdf.Style;
import cornerstone.site.diary.DiaryEntryView;
import cornerstone.site.diary.EntryType;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One diary entry on paper. */
record EntryLayout(Words words, NewsWords news, Illustrations illustrations, Progress progress) {
    private static final float SIGNATURE_HEIGHT = 60;

    /** The details that each kind has. Only these were checked when the entry was written. */
    private static final Map<EntryType, List<String>> DETAILS = Map.of(
            EntryType.DAILY_LOG, List.of("weather", "temperatureCelsius", "workersOnSite"),
            EntryType.SITE_VISIT, List.of("inspectorName", "outcome"),
            EntryType.DELIVERY, List.of("vendor", "materials", "deliveryConfirmed"),
            EntryType.ISSUE, List.of("severity", "resolutionStatus"));

    void write(int number, DiaryEntryView entry, Pdf pdf) throws IOException {
        progress.step();
        JsonNode metadata = entry.metadata() == null
                ? MissingNode.getInstance()
                : entry.metadata().tree();
        String heading = number + " · " + words.dayWithWeekday(entry.entryDate()) + " · "
                + words.nameOf("kind", entry.entryType().name());
        pdf.section(heading);
        if (entry.isAutomatic()) {
            pdf.text(Style.QUIET, heading + " · " + words.of("entry.automatic"));
            pdf.text(Style.BODY, news.of(entry, metadata));
            return;
        }
        pdf.text(Style.STRONG, heading);
        pdf.text(Style.SMALL, originOf(entry));
        pdf.space(5);
        pdf.text(Style.HEADING, entry.title());
        pdf.text(Style.BODY, entry.body());
        pdf.space(4);
        pdf.facts(DETAILS.getOrDefault(entry.entryType(), List.of()).stream()
                .filter(metadata::hasNonNull)
                .map(key -> new Fact(words.of("detail." + key), valueOf(key, metadata.path(key))))
                .toList());
        pdf.figures(illustrations.ofPhotos(entry.photos(), words, progress::step), Illustrations.PHOTO_HEIGHT);
        pdf.figures(
                metadata.path("signatures").valueStream().map(this::signature).toList(), SIGNATURE_HEIGHT);
    }

    private String originOf(DiaryEntryView entry) {
        String written = words.moment(entry.createdAt());
        String changed = words.moment(entry.updatedAt());
        return Stream.of(
                        entry.createdBy() == null
                                ? words.of("entry.written", written)
                                : words.of(
                                        "entry.writtenBy",
                                        written,
                                        entry.createdBy().displayName()),
                        changed.equals(written) ? "" : words.of("entry.changed", changed),
                        entry.isSigned() ? words.of("entry.locked") : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private String valueOf(String key, JsonNode value) {
        return switch (key) {
            case "weather", "outcome", "severity", "resolutionStatus", "deliveryConfirmed" ->
                words.nameOf(key, value.asText());
            case "temperatureCelsius" -> words.of("entry.degrees", value.doubleValue());
            case "materials" -> value.valueStream().map(JsonNode::asText).collect(Collectors.joining("\n"));
            default -> value.asText();
        };
    }

    private Figure signature(JsonNode signature) {
        String signer = words.of(
                "entry.signer",
                signature.path("signerName").asText(),
                words.nameOf("signer", signature.path("signerType").asText()));
        return illustrations.ofDataUrl(
                signature.path("signatureDataUrl").asText(),
                signature.hasNonNull("signedAt")
                        ? signer + "\n" + momentOf(signature.path("signedAt").asText())
                        : signer);
    }

    /** The API takes any text here. */
    private String momentOf(String signedAt) {
        try {
            return words.moment(OffsetDateTime.parse(signedAt).toInstant());
        } catch (DateTimeParseException otherText) {
            return signedAt;
        }
    }
}
