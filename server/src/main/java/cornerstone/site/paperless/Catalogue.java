package cornerstone.site.paperless;

import com.fasterxml.jackson.databind.JsonNode;
import cornerstone.platform.Text;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The tags and names behind the ids in documents, and the filter tag's verdict on them. It serves one request. */
final class Catalogue {
    private static final int TAGS_A_PAGE = 1000;
    private static final int MOST_TAG_PAGES = 50;

    private final PaperlessApi api;
    private final Map<Integer, PaperlessTag> tags = new TreeMap<>();
    private final Map<String, Optional<String>> names = new HashMap<>();
    private final Optional<PaperlessTag> filterTag;
    private boolean hasFallenSilent;

    Catalogue(PaperlessApi api) {
        this.api = api;
        for (int page = 1; page <= MOST_TAG_PAGES; page++) {
            JsonNode answer = api.json("tags/", Map.of("page", page, "page_size", TAGS_A_PAGE))
                    .orElseThrow(() -> new PaperlessException(PaperlessTrouble.UNEXPECTED_ANSWER));
            resultsOf(answer).stream().map(PaperlessTag::of).forEach(tag -> tags.put(tag.id(), tag));
            // Behind a proxy the link may lead anywhere, so it only tells that there is more.
            if (!answer.hasNonNull("next")) {
                break;
            }
        }
        String wanted = api.settings().filterTag();
        filterTag = tags.values().stream()
                .filter(tag -> wanted != null && Text.fold(tag.name()).equals(Text.fold(wanted)))
                .findFirst();
    }

    /** The entries on a page of any list. An answer that has none is a failure, not an empty list. */
    static List<JsonNode> resultsOf(JsonNode page) {
        if (!page.path("results").isArray()) {
            throw new PaperlessException(PaperlessTrouble.UNEXPECTED_ANSWER);
        }
        return page.path("results").valueStream().toList();
    }

    List<PaperlessTag> tags() {
        return List.copyOf(tags.values());
    }

    Optional<PaperlessTag> filterTag() {
        return filterTag;
    }

    /** A filter tag is asked for that does not exist, so that no document may be shown. */
    boolean lacksFilterTag() {
        return api.settings().filterTag() != null && filterTag.isEmpty();
    }

    boolean admits(JsonNode document) {
        return !lacksFilterTag() && filterTag.map(tagsOf(document)::contains).orElse(true);
    }

    PaperlessDocument document(JsonNode json, boolean withContent) {
        return new PaperlessDocument(
                json.path("id").asInt(),
                json.path("title").asText(""),
                withContent ? json.path("content").textValue() : null,
                tagsOf(json),
                dayOf(json.path("created").asText("")),
                json.path("added").textValue(),
                json.path("modified").textValue(),
                nameOf("correspondents", json.path("correspondent")),
                nameOf("document_types", json.path("document_type")),
                json.hasNonNull("archive_serial_number")
                        ? json.path("archive_serial_number").asLong()
                        : null,
                json.path("original_file_name").textValue(),
                json.hasNonNull("page_count") ? json.path("page_count").asInt() : null,
                json.hasNonNull("__search_hit__") ? SearchHit.of(json.path("__search_hit__")) : null);
    }

    private List<PaperlessTag> tagsOf(JsonNode document) {
        return document.path("tags")
                .valueStream()
                .map(id -> tags.get(id.asInt()))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Before version 9 this is a moment in the server's zone, which in UTC may fall on the day before. */
    private static @Nullable LocalDate dayOf(String created) {
        try {
            return LocalDate.parse(created.substring(0, Math.min(10, created.length())));
        } catch (DateTimeException noDay) {
            return null;
        }
    }

    private @Nullable String nameOf(String kind, JsonNode id) {
        return id.isNumber()
                ? names.computeIfAbsent(kind + "/" + id.asInt() + "/", this::fetchName)
                        .orElse(null)
                : null;
    }

    /** A document is of use without these names, so it does not fail for one, nor wait for each in turn. */
    private Optional<String> fetchName(String path) {
        try {
            return hasFallenSilent
                    ? Optional.empty()
                    : api.json(path, Map.of()).map(json -> json.path("name").textValue());
        } catch (PaperlessException failure) {
            hasFallenSilent = failure.trouble().isSilence();
            return Optional.empty();
        }
    }
}
