package cornerstone.upkeep.demo;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.logging.Log;
import io.quarkus.runtime.Quarkus;
import io.quarkus.vertx.http.HttpServer;
import io.quarkus.vertx.http.HttpServerStart;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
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
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();

    /** Apart, so that an ordinary start makes no client. */
    static class Cue {
        void onceListening(@ObservesAsync HttpServerStart start, Provider<Rehearsal> rehearsal) {
            if (!Boolean.getBoolean("cornerstone.rehearse")) {
                return;
            }
            try {
                rehearsal.get().play();
                Quarkus.asyncExit(0);
            } catch (IOException | InterruptedException | RuntimeException failure) {
                Log.error("The rehearsal failed", failure);
                Quarkus.asyncExit(1);
            }
        }
    }

    Rehearsal(ObjectMapper json, HttpServer server) {
        this.json = json;
        this.server = server;
    }

    void play() throws IOException, InterruptedException {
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

    private String send(String method, String path, @Nullable Object body) throws IOException, InterruptedException {
        HttpResponse<String> answer = client.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.getPort() + "/api/" + path))
                        .header("Content-Type", "application/json")
                        .method(
                                method,
                                body == null
                                        ? BodyPublishers.noBody()
                                        : BodyPublishers.ofString(json.writeValueAsString(body)))
                        .build(),
                BodyHandlers.ofString());
        if (answer.statusCode() >= 400) {
            throw new IOException(method + " " + path + " answered " + answer.body());
        }
        return answer.body();
    }
}
