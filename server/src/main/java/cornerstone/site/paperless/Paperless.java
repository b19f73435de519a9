package cornerstone.site.paperless;

import com.fasterxml.jackson.databind.JsonNode;
import cornerstone.platform.config.PaperlessSettings;
import cornerstone.platform.error.ApiException;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The documents in Paperless-ngx, as far as the filter tag lets them be seen. */
@ApplicationScoped
class Paperless {
    /** Keeps the address short enough for any web server. */
    private static final int IDS_A_REQUEST = 100;

    private final PaperlessApi api;

    Paperless(PaperlessApi api) {
        this.api = api;
    }

    PaperlessStatus status() {
        if (!api.isConfigured()) {
            return new PaperlessStatus(false, false, null, null, null, null);
        }
        PaperlessSettings settings = api.settings();
        try {
            api.negotiate();
            return settings.filterTag() != null && new Catalogue(api).lacksFilterTag()
                    ? new PaperlessStatus(
                            true, true, null, PaperlessTrouble.FILTER_TAG_MISSING, settings.externalUrl(), null)
                    : new PaperlessStatus(true, true, null, null, settings.externalUrl(), settings.filterTag());
        } catch (PaperlessException failure) {
            return new PaperlessStatus(
                    true, false, failure.trouble().message(), failure.trouble(), settings.externalUrl(), null);
        }
    }

    List<PaperlessTag> tags() {
        return new Catalogue(api).tags();
    }

    PaperlessPage search(PaperlessSearch search) {
        Catalogue catalogue = new Catalogue(api);
        if (catalogue.lacksFilterTag()) {
            return new PaperlessPage(List.of(), search.paging().within(0));
        }
        Map<String, Object> parameters = search.parameters();
        Optional<JsonNode> page = list(parameters, catalogue);
        if (page.isPresent()) {
            return new PaperlessPage(
                    documentsOf(page.get(), catalogue),
                    search.paging().within(page.get().path("count").asInt()));
        }
        // A page past the end is a 404 there, and empty in all our lists. The first one knows the count.
        parameters.putAll(Map.of("page", 1, "page_size", 1));
        JsonNode first = list(parameters, catalogue).orElseThrow(Paperless::noSuchDocument);
        return new PaperlessPage(
                List.of(), search.paging().within(first.path("count").asInt()));
    }

    /** Those of the documents that are there to be seen, by id. */
    Map<Integer, PaperlessDocument> find(List<Integer> ids) {
        if (ids.isEmpty() || !api.isConfigured()) {
            return Map.of();
        }
        Catalogue catalogue = new Catalogue(api);
        if (catalogue.lacksFilterTag()) {
            throw new PaperlessException(PaperlessTrouble.FILTER_TAG_MISSING);
        }
        Map<Integer, PaperlessDocument> found = new HashMap<>();
        for (int from = 0; from < ids.size(); from += IDS_A_REQUEST) {
            String some = ids.stream()
                    .skip(from)
                    .limit(IDS_A_REQUEST)
                    .map(String::valueOf)
                    .collect(Collectors.joining(","));
            JsonNode page = list(Map.of("id__in", some, "page_size", IDS_A_REQUEST), catalogue)
                    .orElseThrow(() -> new PaperlessException(PaperlessTrouble.UNEXPECTED_ANSWER));
            documentsOf(page, catalogue).forEach(document -> found.put(document.id(), document));
        }
        return found;
    }

    PaperlessDocument get(int id) {
        Catalogue catalogue = new Catalogue(api);
        return catalogue.document(admitted(id, catalogue), true);
    }

    /** @param kind {@code thumb} or {@code preview} */
    PaperlessApi.Download file(int id, String kind) {
        if (api.settings().filterTag() != null) {
            admitted(id, new Catalogue(api));
        }
        return api.file("documents/" + id + "/" + kind + "/").orElseThrow(Paperless::noSuchDocument);
    }

    PaperlessApi.Download original(int id) {
        admitted(id, new Catalogue(api));
        return api.file("documents/" + id + "/download/?original=true").orElseThrow(Paperless::noSuchDocument);
    }

    private JsonNode admitted(int id, Catalogue catalogue) {
        return api.json("documents/" + id + "/", Map.of())
                .filter(catalogue::admits)
                .orElseThrow(Paperless::noSuchDocument);
    }

    private Optional<JsonNode> list(Map<String, Object> asked, Catalogue catalogue) {
        Map<String, Object> parameters = new LinkedHashMap<>(asked);
        parameters.put("truncate_content", true);
        catalogue
                .filterTag()
                .ifPresent(tag -> parameters.merge("tags__id__all", tag.id(), (others, id) -> others + "," + id));
        return api.json("documents/", parameters);
    }

    private static List<PaperlessDocument> documentsOf(JsonNode page, Catalogue catalogue) {
        return Catalogue.resultsOf(page).stream()
                .filter(catalogue::admits)
                .map(json -> catalogue.document(json, false))
                .toList();
    }

    private static ApiException noSuchDocument() {
        return ApiException.notFound("document");
    }
}
