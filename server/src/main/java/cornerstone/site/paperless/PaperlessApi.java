package cornerstone.site.paperless;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.config.PaperlessSettings;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * Speaks HTTP with Paperless-ngx, in a version of its API that both know. The token goes to the configured address
 * only: neither a redirect nor a {@code next} link is followed.
 *
 * <p>It uses {@link HttpURLConnection} because the newer client refuses a container's name with an underscore, and has
 * no time limit for an answer that stalls after its headers.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.NEVER)
class PaperlessApi {
    /** A file on its way from Paperless-ngx. Whoever takes it closes {@code content}. */
    record Download(
            InputStream content,
            @Nullable String type,
            @Nullable String disposition) {}

    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int NEWEST_KNOWN_VERSION = 10;
    private static final int NOT_NEGOTIATED = 0;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final @Nullable PaperlessSettings settings;
    private final Duration patience;
    private volatile int version = NOT_NEGOTIATED;

    @Inject
    PaperlessApi(Configuration configuration) {
        this(configuration.paperless(), PATIENCE);
    }

    /** @param patience how long Paperless-ngx may stay silent, before its answer or within it */
    PaperlessApi(@Nullable PaperlessSettings settings, Duration patience) {
        this.settings = settings;
        this.patience = patience;
    }

    boolean isConfigured() {
        return settings != null;
    }

    PaperlessSettings settings() {
        if (settings == null) {
            throw new ApiException(
                    ErrorCode.PAPERLESS_NOT_CONFIGURED,
                    "Set PAPERLESS_URL and PAPERLESS_API_TOKEN to use Paperless-ngx");
        }
        return settings;
    }

    /** Asks without naming a version, which every release accepts, and learns the newest that this one has. */
    void negotiate() {
        try {
            HttpURLConnection answer = open("documents/?page_size=1", "application/json");
            String newest = answer.getHeaderField("X-Api-Version");
            // A 404 here means that the address leads to something else.
            if (!succeeded(answer)
                    || !jsonOf(answer).has("results")
                    || newest == null
                    || !newest.matches("[1-9]\\d{0,3}")) {
                throw new PaperlessException(PaperlessTrouble.UNEXPECTED_ANSWER);
            }
            version = Math.min(Integer.parseInt(newest), NEWEST_KNOWN_VERSION);
        } catch (IOException failure) {
            throw explained(failure);
        }
    }

    /** What stands at a path below {@code /api/}. Empty for a 404. */
    Optional<JsonNode> json(String path, Map<String, ?> parameters) {
        String target = path + queryOf(parameters);
        if (version == NOT_NEGOTIATED) {
            negotiate();
        }
        try {
            HttpURLConnection answer = open(target, "application/json; version=" + version);
            if (answer.getResponseCode() == HttpURLConnection.HTTP_NOT_ACCEPTABLE) {
                // It has been upgraded, or put back, since the version was agreed.
                answer.disconnect();
                negotiate();
                answer = open(target, "application/json; version=" + version);
            }
            return succeeded(answer) ? Optional.of(jsonOf(answer)) : Optional.empty();
        } catch (IOException failure) {
            throw explained(failure);
        }
    }

    /** Empty for a 404. */
    Optional<Download> file(String path) {
        try {
            // Asking for the file's own type would be refused with 406.
            HttpURLConnection answer = open(path, "*/*");
            return succeeded(answer)
                    ? Optional.of(new Download(
                            answer.getInputStream(),
                            answer.getContentType(),
                            answer.getHeaderField("Content-Disposition")))
                    : Optional.empty();
        } catch (IOException failure) {
            throw explained(failure);
        }
    }

    /** Sends a request and waits for the headers of its answer. */
    private HttpURLConnection open(String target, String accept) throws IOException {
        var connection = (HttpURLConnection)
                URI.create(settings().url() + "/api/" + target).toURL().openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) patience.toMillis());
        connection.setReadTimeout((int) patience.toMillis());
        connection.setRequestProperty("Authorization", "Token " + settings().token());
        connection.setRequestProperty("Accept", accept);
        connection.getResponseCode();
        return connection;
    }

    /** False for a 404. Any other failure is thrown. */
    private static boolean succeeded(HttpURLConnection answer) throws IOException {
        int status = answer.getResponseCode();
        if (status == HttpURLConnection.HTTP_OK) {
            return true;
        }
        answer.disconnect();
        if (status == HttpURLConnection.HTTP_NOT_FOUND) {
            return false;
        }
        Log.warnf("Paperless-ngx answered with status %d", status);
        String query = answer.getURL().getQuery();
        boolean isSearch = query != null && query.contains("query=");
        throw new PaperlessException(
                switch (status) {
                    case 400 -> isSearch ? PaperlessTrouble.SEARCH_REFUSED : PaperlessTrouble.UNEXPECTED_ANSWER;
                    case 401 -> PaperlessTrouble.TOKEN_REFUSED;
                    case 403 -> PaperlessTrouble.VIEWING_FORBIDDEN;
                    case 406 -> PaperlessTrouble.VERSION_REFUSED;
                    default -> PaperlessTrouble.UNEXPECTED_ANSWER;
                });
    }

    private static JsonNode jsonOf(HttpURLConnection answer) throws IOException {
        try (InputStream body = answer.getInputStream()) {
            JsonNode json = JSON.readTree(body);
            if (!json.isObject()) {
                throw new PaperlessException(PaperlessTrouble.UNEXPECTED_ANSWER);
            }
            return json;
        }
    }

    static PaperlessException explained(IOException failure) {
        if (failure instanceof JsonProcessingException) {
            return new PaperlessException(PaperlessTrouble.UNEXPECTED_ANSWER);
        }
        if (failure instanceof SocketTimeoutException) {
            return new PaperlessException(PaperlessTrouble.NO_ANSWER_IN_TIME);
        }
        return new PaperlessException(
                failure instanceof SSLException
                        ? PaperlessTrouble.CERTIFICATE_REFUSED
                        : PaperlessTrouble.NO_CONNECTION);
    }

    private static String queryOf(Map<String, ?> parameters) {
        return parameters.isEmpty()
                ? ""
                : parameters.entrySet().stream()
                        .map(entry -> entry.getKey() + "="
                                + URLEncoder.encode(String.valueOf(entry.getValue()), StandardCharsets.UTF_8))
                        .collect(Collectors.joining("&", "?", ""));
    }
}
