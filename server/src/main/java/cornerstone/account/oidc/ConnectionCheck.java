package cornerstone.account.oidc;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import cornerstone.account.oidc.OidcDiagnosis.OidcProblem;
import cornerstone.platform.config.OidcSettings;
import cornerstone.platform.config.OidcSettings.Client;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * Takes the steps of a login that need no person, and names the first that fails. It asks the provider itself, since
 * Quarkus remembers earlier answers and reports all failures alike.
 */
final class ConnectionCheck {
    private record Reply(int status, JsonNode json) {}

    private static final class ProblemException extends Exception {
        final OidcDiagnosis diagnosis;

        ProblemException(OidcProblem problem, String detail) {
            diagnosis = new OidcDiagnosis(problem, detail);
        }
    }

    private static final List<String> ENDPOINTS =
            List.of("authorization_endpoint", "token_endpoint", "userinfo_endpoint", "jwks_uri");
    private static final int LONGEST_REPLY = 1 << 20;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Client client;

    ConnectionCheck(Client client) {
        this.client = client;
    }

    OidcDiagnosis run() {
        try {
            if (!client.redirectUri().endsWith(OidcSettings.CALLBACK)) {
                throw new ProblemException(OidcProblem.WRONG_REDIRECT, client.redirectUri());
            }
            JsonNode discovered = discover();
            checkKeys(discovered.path("jwks_uri").asText());
            checkSecret(discovered.path("token_endpoint").asText());
            return new OidcDiagnosis(null, null);
        } catch (ProblemException found) {
            return found.diagnosis;
        }
    }

    private JsonNode discover() throws ProblemException {
        String address = client.issuer() + "/.well-known/openid-configuration";
        Reply reply = ask(address, null);
        String issuer = reply.json().path("issuer").asText("");
        if (reply.status() != HttpURLConnection.HTTP_OK || issuer.isEmpty()) {
            throw new ProblemException(OidcProblem.NO_DISCOVERY, address + ": HTTP " + reply.status());
        }
        if (!client.isIssuer(issuer)) {
            throw new ProblemException(OidcProblem.WRONG_ISSUER, issuer);
        }
        for (String endpoint : ENDPOINTS) {
            if (!reply.json().path(endpoint).asText().matches("https?://.+")) {
                throw new ProblemException(OidcProblem.UNEXPECTED_ANSWER, endpoint);
            }
        }
        return reply.json();
    }

    private void checkKeys(String address) throws ProblemException {
        if (ask(address, null).json().path("keys").isEmpty()) {
            throw new ProblemException(OidcProblem.NO_KEYS, address);
        }
    }

    /** Hands in a code that was never issued. A provider that objects to the code has accepted the client. */
    private void checkSecret(String address) throws ProblemException {
        String unknown = UUID.randomUUID().toString();
        Reply reply = ask(
                address,
                "grant_type=authorization_code&code=%s&code_verifier=%s&redirect_uri=%s"
                        .formatted(
                                unknown,
                                unknown + unknown,
                                URLEncoder.encode(client.redirectUri(), StandardCharsets.UTF_8)));
        String error = reply.json().path("error").asText("");
        if (error.equals("invalid_grant")) {
            return;
        }
        boolean isRefused = reply.status() == HttpURLConnection.HTTP_UNAUTHORIZED || error.endsWith("_client");
        throw new ProblemException(
                isRefused ? OidcProblem.CLIENT_REFUSED : OidcProblem.UNEXPECTED_ANSWER,
                (address + ": HTTP " + reply.status() + " " + error).strip());
    }

    /** A form is posted in the client's name. The newer HTTP client would refuse a host name with an underscore. */
    private Reply ask(String address, @Nullable String form) throws ProblemException {
        try {
            var connection = (HttpURLConnection) URI.create(address).toURL().openConnection();
            connection.setConnectTimeout((int) Provider.PATIENCE.toMillis());
            connection.setReadTimeout((int) Provider.PATIENCE.toMillis());
            connection.setRequestProperty("Accept", "application/json");
            if (form != null) {
                post(connection, form);
            }
            int status = connection.getResponseCode();
            try (InputStream body = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
                return new Reply(status, jsonOf(body));
            }
        } catch (SSLException refused) {
            throw new ProblemException(OidcProblem.CERTIFICATE_REFUSED, address + ": " + refused.getMessage());
        } catch (IOException | IllegalArgumentException failure) {
            throw new ProblemException(OidcProblem.UNREACHABLE, address + ": " + failure.getMessage());
        }
    }

    private void post(HttpURLConnection connection, String form) throws IOException {
        byte[] credentials = (client.id() + ":" + client.secret()).getBytes(StandardCharsets.UTF_8);
        connection.setRequestProperty(
                "Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials));
        connection.setInstanceFollowRedirects(false);
        connection.setDoOutput(true);
        try (OutputStream body = connection.getOutputStream()) {
            body.write(form.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static JsonNode jsonOf(@Nullable InputStream body) throws IOException {
        try {
            return body == null ? MissingNode.getInstance() : JSON.readTree(body.readNBytes(LONGEST_REPLY));
        } catch (JsonProcessingException somethingElse) {
            return MissingNode.getInstance();
        }
    }
}
