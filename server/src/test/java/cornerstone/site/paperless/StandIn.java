package cornerstone.site.paperless;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import cornerstone.exchange.einvoice.Samples;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Behaves like a Paperless-ngx that is installed below {@code /archive}, with three documents. */
final class StandIn implements AutoCloseable {
    static final String TOKEN = "0123456789abcdef";

    enum Release {
        V2_13(1, 5, "<span class=\"match term0\">%s</span>"),
        V2_20(1, 9, "<span class=\"match term0\">%s</span>"),
        V3_0(9, 10, "<b>%s</b>"),
        LATER(10, 12, "<b>%s</b>"),
        MUCH_LATER(11, 14, "<b>%s</b>");

        final int oldest;
        final int newest;
        final String match;

        Release(int oldest, int newest, String match) {
            this.oldest = oldest;
            this.newest = newest;
            this.match = match;
        }
    }

    enum Mood {
        WILLING,
        /** Answers once it is woken. */
        SILENT,
        /** Stops in the middle of its answer. */
        STALLING,
        REDIRECTING,
        SHOWING_A_LOGIN_PAGE,
        BROKEN
    }

    record Asked(String path, Map<String, String> query, String accept) {}

    private record Paper(int id, String title, List<Integer> tags, String type) {}

    private static final List<Paper> PAPERS = List.of(
            new Paper(41, "Roof offer", List.of(1, 2, 99), "application/pdf"),
            new Paper(57, "Window drawing", List.of(2), "image/svg+xml"),
            new Paper(63, "Tax return", List.of(1), "application/pdf"));
    private static final List<Map<String, Object>> TAGS = List.of(
            Map.of("id", 2, "name", "Häuschen", "color", "#a6cee3", "document_count", 2),
            Map.of("id", 1, "name", "Paid", "color", "red", "document_count", 2));

    final List<Asked> asked = new CopyOnWriteArrayList<>();
    final CountDownLatch keptWaiting = new CountDownLatch(1);
    final CountDownLatch woken = new CountDownLatch(1);
    volatile Release release = Release.V3_0;
    volatile Mood mood = Mood.WILLING;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    StandIn() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                answer(exchange);
            } catch (InterruptedException closed) {
                Thread.currentThread().interrupt();
            }
        });
        server.start();
    }

    String origin() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    Asked last(String path) {
        return asked.stream()
                .filter(one -> one.path().equals("/archive/api/" + path))
                .reduce((first, next) -> next)
                .orElseThrow();
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException, InterruptedException {
        Asked request = new Asked(
                exchange.getRequestURI().getPath(),
                queryOf(exchange),
                exchange.getRequestHeaders().getFirst("Accept"));
        asked.add(request);
        switch (mood) {
            case WILLING -> serve(exchange, request);
            case SILENT -> {
                keptWaiting.countDown();
                woken.await();
                serve(exchange, request);
            }
            case STALLING -> {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write("{\"results\": [".getBytes(StandardCharsets.UTF_8));
                exchange.getResponseBody().flush();
                woken.await();
            }
            case REDIRECTING -> {
                exchange.getResponseHeaders().set("Location", origin() + "/elsewhere");
                send(exchange, 302, "text/plain", "Moved");
            }
            case SHOWING_A_LOGIN_PAGE -> send(exchange, 200, "text/html", "<h1>Sign in</h1>");
            case BROKEN -> send(exchange, 500, "text/plain", "No database at " + origin());
        }
    }

    private void serve(HttpExchange exchange, Asked request) throws IOException {
        boolean isVersioned = request.accept().contains("version=");
        int version = isVersioned ? Integer.parseInt(request.accept().replaceFirst(".*=", "")) : release.newest;
        if (version < release.oldest
                || version > release.newest
                || !request.accept().matches("application/json.*|\\*/\\*")) {
            send(exchange, 406, "text/plain", "Invalid version in Accept header");
            return;
        }
        if (!("Token " + TOKEN).equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            send(exchange, 401, "text/plain", "Invalid token");
            return;
        }
        exchange.getResponseHeaders().set("X-Api-Version", String.valueOf(release.newest));
        String path = request.path().replaceFirst("^/archive/api/", "");
        switch (path) {
            case "documents/" -> list(exchange, request.query(), version);
            // One tag a page, whatever size is asked for, so that two tags take two pages.
            case "tags/" ->
                page(exchange, TAGS, Integer.parseInt(request.query().getOrDefault("page", "1")), 1);
            case "correspondents/3/" -> json(exchange, Map.of("id", 3, "name", "Dach & Co"));
            case "document_types/4/" -> send(exchange, 403, "text/plain", "Insufficient permissions");
            default -> single(exchange, path, version);
        }
    }

    private void list(HttpExchange exchange, Map<String, String> query, int version) throws IOException {
        String words = query.getOrDefault("query", "");
        if (words.contains("[")) {
            send(exchange, 400, "text/plain", "Error listing search results");
            return;
        }
        List<Map<String, Object>> found = PAPERS.stream()
                .filter(paper -> paper.title().contains(words))
                .filter(paper -> paper.tags().containsAll(numbers(query.get("tags__id__all"))))
                .filter(paper -> !query.containsKey("id__in")
                        || numbers(query.get("id__in")).contains(paper.id()))
                .map(paper -> document(paper, version, words))
                .toList();
        page(
                exchange,
                found,
                Integer.parseInt(query.getOrDefault("page", "1")),
                Integer.parseInt(query.getOrDefault("page_size", "25")));
    }

    private void single(HttpExchange exchange, String path, int version) throws IOException {
        Paper paper = PAPERS.stream()
                .filter(one -> path.startsWith("documents/" + one.id() + "/"))
                .findFirst()
                .orElse(null);
        if (paper == null) {
            send(exchange, 404, "text/plain", "Not found");
        } else if (path.endsWith("/thumb/")) {
            send(exchange, 200, null, "small " + paper.id());
        } else if (path.endsWith("/download/")) {
            boolean isInvoice = paper.id() == 41 && queryOf(exchange).containsKey("original");
            send(exchange, 200, paper.type(), isInvoice ? Samples.UBL : "whole " + paper.id());
        } else if (path.endsWith("/preview/")) {
            exchange.getResponseHeaders().set("Content-Disposition", "inline; filename=\"scan\"");
            send(exchange, 200, paper.type(), "whole " + paper.id());
        } else {
            json(exchange, document(paper, version, ""));
        }
    }

    private Map<String, Object> document(Paper paper, int version, String words) {
        Map<String, Object> json = new HashMap<>(Map.of(
                "id",
                paper.id(),
                "title",
                paper.title(),
                "content",
                "Recognised text",
                "tags",
                paper.tags(),
                "correspondent",
                3,
                "document_type",
                4,
                "created",
                version < 9 ? "2026-03-01T00:00:00+01:00" : "2026-03-01",
                "added",
                "2026-03-02T08:00:00.123456+01:00",
                "original_file_name",
                "scan.pdf",
                "page_count",
                2));
        json.put("archive_serial_number", null);
        if (!words.isEmpty()) {
            String highlights = "Dach &amp; Co&#x27;s " + release.match.formatted(words) + " &lt;b&gt; &amp;lt; 5&#36;";
            json.put("__search_hit__", Map.of("score", 0.75, "rank", 0, "highlights", highlights));
        }
        return json;
    }

    private void page(HttpExchange exchange, List<?> all, int page, int size) throws IOException {
        int from = (page - 1) * size;
        if (page > 1 && from >= all.size()) {
            send(exchange, 404, "text/plain", "Invalid page");
            return;
        }
        Map<String, Object> json = new HashMap<>();
        json.put("count", all.size());
        json.put("next", from + size < all.size() ? origin() + "/elsewhere?page=" + (page + 1) : null);
        json.put("results", all.subList(from, Math.min(from + size, all.size())));
        json(exchange, json);
    }

    private static List<Integer> numbers(String list) {
        return list == null
                ? List.of()
                : Stream.of(list.split(",", -1)).map(Integer::valueOf).toList();
    }

    private static Map<String, String> queryOf(HttpExchange exchange) {
        return Stream.ofNullable(exchange.getRequestURI().getRawQuery())
                .flatMap(query -> Stream.of(query.split("&", -1)))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
    }

    private static void json(HttpExchange exchange, Object body) throws IOException {
        send(exchange, 200, "application/json", new ObjectMapper().writeValueAsString(body));
    }

    private static void send(HttpExchange exchange, int status, String type, String body) throws IOException {
        byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
        if (type != null) {
            exchange.getResponseHeaders().set("Content-Type", type);
        }
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
    }
}
