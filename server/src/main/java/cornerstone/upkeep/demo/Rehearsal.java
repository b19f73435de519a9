package cornerstone.upkeep.demo;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.logging.Log;
import io.quarkus.runtime.Quarkus;
import io.quarkus.vertx.http.HttpServer;
import io.quarkus.vertx.http.HttpServerStart;
import io.vertx.core.http.HttpMethod;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.http.HttpClient;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * For the launcher's {@code tune}: uses the demo house for a moment as a browser would, and then stops the server. Java
 * meanwhile notes the classes that it needs, so that later starts and first requests find them ready.
 */
@Singleton
class Rehearsal {
    private static final List<String> READS = List.of(
            "health",
            "auth/me",
            "settings",
            "attention",
            "timeline",
            "milestones",
            "baselines",
            "budget/overview",
            "budget/breakdown",
            "budget/tree",
            "subsidy-programs",
            "invoices?status=pending&pageSize=50",
            "work-items?sortBy=start_date&sortOrder=asc",
            "household-items",
            "vendors",
            "diary-entries?q=roof",
            "defects",
            "search?q=roof",
            "forecast");

    private final ObjectMapper json;
    private final HttpServer server;
    private final HttpClient client;
    private String cookie = "";

    /** Apart, so that an ordinary start makes no client. */
    static class Cue {
        void onceListening(@ObservesAsync HttpServerStart start, Provider<Rehearsal> rehearsal) {
            if (!Boolean.getBoolean("cornerstone.rehearse")) {
                return;
            }
            try {
                rehearsal.get().play();
                Quarkus.asyncExit(0);
            } catch (IOException | RuntimeException failure) {
                Log.error("The rehearsal failed", failure);
                Quarkus.asyncExit(1);
            }
        }
    }

    Rehearsal(ObjectMapper json, HttpServer server, Vertx vertx) {
        this.json = json;
        this.server = server;
        // Not the JDK's client, whose many classes would stay in the cache and so in memory.
        this.client = vertx.createHttpClient();
    }

    void play() throws IOException {
        send("POST", "auth/login", Map.of("email", DemoHouse.EMAIL, "password", DemoHouse.PASSWORD));
        for (String path : READS) {
            send("GET", path, null);
        }
        String item = "work-items/" + idIn(send("POST", "work-items", Map.of("title", "Sweep", "durationDays", 1)));
        Map<String, Object> cost =
                Map.of("plannedAmount", 10, "budgetSourceId", idIn(send("GET", "budget-sources", null)));
        String line = item + "/budgets/" + idIn(send("POST", item + "/budgets", cost));
        send("PATCH", item, Map.of("durationDays", 900));
        send("PATCH", line, Map.of("plannedAmount", 20));
        send("GET", item + "/budgets", null);
        send("GET", "timeline", null);
        send("GET", "budget/breakdown", null);
        send("DELETE", item, null);
    }

    private String idIn(String answer) throws IOException {
        return json.readTree(answer).findValue("id").asText();
    }

    private String send(String method, String path, @Nullable Object body) throws IOException {
        String content = body == null ? "" : json.writeValueAsString(body);
        return client.request(HttpMethod.valueOf(method), server.getPort(), "127.0.0.1", "/api/" + path)
                .chain(request -> request.putHeader("Content-Type", "application/json")
                        .putHeader("Cookie", cookie)
                        .send(content))
                .chain(answer -> answer.body().map(text -> {
                    if (answer.statusCode() >= 400) {
                        throw new IllegalStateException(method + " " + path + " answered " + text);
                    }
                    answer.cookies().forEach(set -> cookie = set.substring(0, set.indexOf(';')));
                    return text.toString();
                }))
                .await()
                .atMost(Duration.ofMinutes(2));
    }
}
