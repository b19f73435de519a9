package cornerstone.account.oidc;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** A provider that says whatever a test wants, also what a real one would not. The journeys meet a real one. */
final class StandIn implements AutoCloseable {
    static final String CLIENT = "cornerstone";
    static final String SECRET = "a secret that both sides of the test know";

    private record Grant(Map<String, Object> idToken, Map<String, Object> userInfo) {}

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final RsaJsonWebKey KEY = newKey();

    final String issuer;
    final Map<String, Object> discovery = new ConcurrentHashMap<>();
    final List<Map<String, String>> exchanges = new CopyOnWriteArrayList<>();
    final List<String> asked = new CopyOnWriteArrayList<>();
    volatile boolean isBroken;
    volatile boolean publishesKeys = true;
    volatile RsaJsonWebKey signingKey = KEY;

    private final Map<String, Grant> grants = new ConcurrentHashMap<>();
    private final HttpServer server;

    StandIn() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        String realm = "/" + UUID.randomUUID();
        issuer = "http://127.0.0.1:" + server.getAddress().getPort() + realm;
        discovery.putAll(Map.of(
                "issuer", issuer,
                "authorization_endpoint", issuer + "/authorize",
                "token_endpoint", issuer + "/token",
                "userinfo_endpoint", issuer + "/userinfo",
                "jwks_uri", issuer + "/keys"));
        server.createContext(realm, exchange -> {
            try (exchange) {
                answer(exchange, exchange.getRequestURI().getPath().substring(realm.length()));
            } catch (JoseException impossible) {
                throw new IllegalStateException(impossible);
            }
        });
        server.start();
    }

    static RsaJsonWebKey newKey() {
        try {
            RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
            key.setKeyId("only");
            return key;
        } catch (JoseException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static Map<String, String> queryOf(String address) {
        return new QueryStringDecoder(address)
                .parameters().entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> entry.getValue().get(0)));
    }

    /** Signs someone in who was sent to this address, and answers the code. */
    String authorize(String address, Map<String, Object> claims, Map<String, Object> userInfo) {
        long now = System.currentTimeMillis() / 1000;
        Map<String, Object> idToken = new HashMap<>(Map.of(
                "iss",
                discovery.get("issuer"),
                "aud",
                CLIENT,
                "iat",
                now,
                "exp",
                now + 600,
                "nonce",
                queryOf(address).get("nonce")));
        idToken.putAll(claims);
        String code = UUID.randomUUID().toString();
        grants.put(code, new Grant(idToken, userInfo));
        return code;
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange, String path) throws IOException, JoseException {
        String authorization = exchange.getRequestHeaders().getFirst("Authorization");
        asked.add(path);
        switch (isBroken ? "" : path) {
            case "/.well-known/openid-configuration" -> send(exchange, 200, discovery);
            case "/keys" -> send(exchange, 200, JSON.readTree(publishesKeys ? new JsonWebKeySet(KEY).toJson() : "{}"));
            case "/token" -> exchangeCode(exchange, authorization);
            case "/userinfo" ->
                send(
                        exchange,
                        200,
                        grants.get(authorization.replace("Bearer ", "")).userInfo());
            default -> send(exchange, 503, "Out of order");
        }
    }

    private void exchangeCode(HttpExchange exchange, String authorization) throws IOException, JoseException {
        var form = queryOf("?" + new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
        exchanges.add(form);
        Grant grant = grants.get(form.get("code"));
        String expected = Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(StandardCharsets.UTF_8));
        if (!("Basic " + expected).equals(authorization)) {
            send(exchange, 401, Map.of("error", "invalid_client"));
        } else if (grant == null) {
            send(exchange, 400, Map.of("error", "invalid_grant"));
        } else {
            JsonWebSignature token = new JsonWebSignature();
            token.setPayload(JSON.writeValueAsString(grant.idToken()));
            token.setAlgorithmHeaderValue("RS256");
            token.setKeyIdHeaderValue(signingKey.getKeyId());
            token.setKey(signingKey.getPrivateKey());
            send(
                    exchange,
                    200,
                    Map.of(
                            "id_token",
                            token.getCompactSerialization(),
                            "access_token",
                            form.get("code"),
                            "token_type",
                            "Bearer"));
        }
    }

    private static void send(HttpExchange exchange, int status, Object body) throws IOException {
        byte[] bytes = JSON.writeValueAsBytes(body);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
    }
}
