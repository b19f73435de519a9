package cornerstone.account;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.account.user.Role;
import cornerstone.testing.ApiTest;
import cornerstone.testing.Contract;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

/**
 * Asks every route in the contract as every kind of caller, and compares who gets in with who-may.txt. The requests
 * name no record and carry a broken body, so those that get in are turned away at the next step.
 */
@QuarkusTest
class WhoMayTest extends ApiTest {
    private record Route(String method, String path, String mediaType) {}

    private record Asker(String name, String header, String credential) {}

    /** Stops a POST that takes no body, after the check of its rights. */
    private static final String OVERLONG_KEY = "k".repeat(300);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Test
    void everyRouteAdmitsThoseWhomTheTableNames() throws Exception {
        Map<String, String> users = new LinkedHashMap<>();
        users.put("admin", adminId);
        users.put("member", memberId);
        users.put("viewer", installation.addUser(Role.VIEWER, null));
        users.put("contractor", installation.addUser(Role.CONTRACTOR, vendor("Sparks")));
        String token = admin.post("/api/users/me/tokens", "{name: 'Reports', readOnly: true}")
                .is(201)
                .text("token");

        List<String> found = new ArrayList<>();
        List<Asker> askers = signIn(users, token);
        for (Route route : routes()) {
            StringJoiner line = new StringJoiner(" ").add(route.method()).add(route.path());
            for (Asker asker : askers) {
                if (admits(route, asker)) {
                    line.add(asker.name());
                }
            }
            found.add(line.toString());
            if (route.path().contains("logout")) {
                askers = signIn(users, token);
            }
        }

        List<String> table = table();
        assertThat(found)
                .filteredOn(line -> !table.contains(line))
                .as("What the server does, but who-may.txt does not say")
                .isEmpty();
        assertThat(table)
                .filteredOn(line -> !found.contains(line))
                .as("Lines of who-may.txt without a route")
                .isEmpty();
    }

    private List<Asker> signIn(Map<String, String> users, String token) {
        List<Asker> askers = new ArrayList<>();
        users.forEach((name, id) -> askers.add(new Asker(
                name, "Cookie", "cornerstone_session=" + installation.signIn(id).token())));
        askers.add(new Asker("token", "Authorization", "Bearer " + token));
        askers.add(new Asker("stranger", "Cookie", "other=1"));
        return askers;
    }

    private boolean admits(Route route, Asker asker) throws IOException, InterruptedException {
        boolean sendsBody = route.method().startsWith("P");
        HttpRequest request = HttpRequest.newBuilder(URI.create(
                        "http://127.0.0.1:" + RestAssured.port + route.path().replaceAll("\\{\\w+}", "0")))
                .method(route.method(), HttpRequest.BodyPublishers.ofString(sendsBody ? "{" : ""))
                .header("Content-Type", route.mediaType())
                .header("Idempotency-Key", OVERLONG_KEY)
                .header(asker.header(), asker.credential())
                .build();
        // As a stream, because the events never end.
        HttpResponse<InputStream> answer = http.send(request, HttpResponse.BodyHandlers.ofInputStream());
        answer.body().close();
        int refusal = asker.name().equals("stranger") ? 401 : 403;
        if (answer.statusCode() == refusal) {
            return false;
        }
        assertThat(answer.statusCode()).as("%s as %s", route, asker.name()).isNotIn(401, 403, 405, 415, 429, 500);
        return true;
    }

    private List<Route> routes() {
        return Contract.served().operations().stream()
                .map(route -> new Route(
                        route.method(),
                        route.path(),
                        route.formBody().isMissingNode() ? "application/json" : "multipart/form-data; boundary=b"))
                .toList();
    }

    private static List<String> table() throws IOException {
        return Files.readAllLines(java.nio.file.Path.of("src/test/resources/who-may.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
    }
}
