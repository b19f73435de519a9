package cornerstone.upkeep.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import cornerstone.testing.Contract;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Sends every route in the contract one bad value after another, on the demo house. A new route is covered by itself. */
@QuarkusTest
class SturdinessTest extends DemoTestBase {
    /** The marker stands for two bytes that are no UTF-8. */
    private static final String BROKEN = "BROKEN";

    private static final List<String> ANY = List.of("null", "{\"a\":[1]}", "[[null]]", "\"a\\u0000b\"", "\"\\ud800\"");
    private static final List<String> NUMBERS =
            List.of("1e400", "99999999999999999999", "2147483647", "-2147483648", "1e-400", "999999999999.99");
    private static final List<String> DAYS =
            List.of("\"0000-01-01\"", "\"9999-12-31\"", "\"1900-01-01\"", "\"2200-12-31\"");
    private static final List<String> TEXTS = List.of("\"\"", "\"" + "🏠".repeat(6000) + "\"");
    private static final List<String> BODIES =
            List.of("", "null", "[]", "[".repeat(5000), "{\"a\":".repeat(5000), "{\"a\":\"" + BROKEN + "\"}");
    private static final List<String> IN_ADDRESSES = List.of(
            "%00",
            "%C3%28",
            "-1",
            "2147483647",
            "99999999999999999999",
            "1e400",
            "0000-01-01",
            "9999-12-31",
            "%27%22%25",
            "null");

    /** They would end the login, never end, or rightly say that they are not set up. */
    private static final String PASSED_OVER = "/api/(auth/logout.*|events|paperless/.*)";

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final List<String> faults = new ArrayList<>();

    private Contract contract;
    private Plausible plausible;

    @Test
    void noBadValueCausesAServerErrorOrSpoilsTheProject() {
        loadDemo();
        contract = Contract.served();
        plausible = new Plausible(contract, installation);
        List<Contract.Operation> routes = contract.operations().stream()
                .filter(route -> !route.path().matches(PASSED_OVER))
                .toList();

        for (Contract.Operation route : routes) {
            tryParameters(route);
            tryJson(route);
            tryForm(route);
        }
        routes.stream()
                .filter(route -> route.method().equals("GET"))
                .forEach(route -> send(route, plausible.path(route.path()), null, ""));

        assertThat(faults).isEmpty();
        Stream.of("timeline", "budget/breakdown", "forecast", "attention", "invoices", "diary-entries")
                .forEach(page -> admin.get("/api/" + page).is(200));
    }

    private void tryParameters(Contract.Operation route) {
        for (JsonNode parameter : route.node().path("parameters")) {
            String name = parameter.get("name").asText();
            boolean inPath = parameter.get("in").asText().equals("path");
            // An export that is not refused takes its time.
            for (String bad : IN_ADDRESSES.subList(0, route.path().contains("export") ? 3 : IN_ADDRESSES.size())) {
                String path = plausible.path(inPath ? route.path().replace("{" + name + "}", bad) : route.path());
                send(
                        route,
                        inPath ? path : path + "?" + name + "=" + bad,
                        "application/json",
                        route.jsonBody().isMissingNode()
                                ? ""
                                : plausible.value("", route.jsonBody()).toString());
            }
        }
    }

    private void tryJson(Contract.Operation route) {
        if (route.jsonBody().isMissingNode()) {
            return;
        }
        String path = plausible.path(route.path());
        for (String body : BODIES) {
            if (send(route, path, "application/json", body) < 400) {
                faults.add(route + " took " + body);
            }
        }
        spoilt(route.jsonBody(), "", 2).forEach(body -> send(route, path, "application/json", body));
    }

    private void tryForm(Contract.Operation route) {
        if (route.formBody().isMissingNode()) {
            return;
        }
        Map<String, JsonNode> fields = contract.propertiesOf(route.formBody());
        fields.forEach((spoiltField, schema) -> badValuesFor(schema)
                .forEach(bad -> send(
                        route,
                        plausible.path(route.path()),
                        "multipart/form-data; boundary=b",
                        fields.keySet().stream()
                                .filter(name -> name.equals(spoiltField)
                                        || contract.requiredIn(route.formBody()).contains(name))
                                .map(name ->
                                        "--b\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"x\"\r\n\r\n%s\r\n"
                                                .formatted(
                                                        name,
                                                        name.equals(spoiltField)
                                                                ? bad.replaceAll("^\"|\"$", "")
                                                                : plausible
                                                                        .value(name, fields.get(name))
                                                                        .asText()))
                                .collect(Collectors.joining("", "", "--b--\r\n")))));
    }

    /** The schema's plausible value as JSON, again and again with one bad value somewhere in it. */
    private Stream<String> spoilt(JsonNode schema, String name, int depth) {
        if (contract.typesOf(schema).contains("array")) {
            return Stream.concat(
                            badValuesFor(contract.resolved(schema).path("items")),
                            spoilt(contract.resolved(schema).path("items"), name, depth))
                    .map(item -> "[" + item + "]");
        }
        return contract.propertiesOf(schema).entrySet().stream().flatMap(field -> {
            String around = ((ObjectNode) plausible.value(name, schema))
                    .put(field.getKey(), "HERE")
                    .toString();
            return Stream.concat(
                            badValuesFor(field.getValue()),
                            depth == 0 ? Stream.empty() : spoilt(field.getValue(), field.getKey(), depth - 1))
                    .map(bad -> around.replace("\"HERE\"", bad));
        });
    }

    private Stream<String> badValuesFor(JsonNode schema) {
        Set<String> types = contract.typesOf(schema);
        boolean isNumber = types.contains("number") || types.contains("integer");
        return Stream.concat(
                ANY.stream(),
                (isNumber
                                ? NUMBERS
                                : contract.resolved(schema)
                                                .path("format")
                                                .asText()
                                                .equals("date")
                                        ? DAYS
                                        : TEXTS)
                        .stream());
    }

    @CanIgnoreReturnValue
    private int send(Contract.Operation route, String path, String mediaType, String body) {
        String bytes = new String(body.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)
                .replace(BROKEN, "\u00c3(");
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + RestAssured.port + path))
                .header("Cookie", "cornerstone_session=" + admin.token())
                .method(route.method(), HttpRequest.BodyPublishers.ofString(bytes, StandardCharsets.ISO_8859_1));
        if (mediaType != null) {
            request.header("Content-Type", mediaType);
        }
        HttpResponse<String> answer = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        int status = answer.statusCode();
        if ((status >= 500 && !answer.body().contains("_NOT_CONFIGURED"))
                || (status >= 400 && !answer.body().startsWith("{\"error\":{\"code\":"))) {
            faults.add("%s %s %.200s answered %d %.80s".formatted(route.method(), path, body, status, answer.body()));
        }
        return status;
    }
}
