package cornerstone.platform.http;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class PublicRoutesTest extends ApiTest {
    @Test
    void healthAndConfigurationNeedNoLogin() {
        stranger.get("/api/health").is(200).has("{status: 'ok', timestamp: '2027-01-11T09:00:00.000Z'}");
        stranger.get("/api/health/ready").is(200).has("{status: 'ready'}");
        stranger.get("/api/config").is(200).has("{currency: 'EUR'}");
    }

    @Test
    void aFailureRevealsNothingOfItsCause() {
        installation.execute("drop table preferences");
        admin.get("/api/users/me/preferences")
                .isRefused(500, "INTERNAL_ERROR")
                .has("{error: {message: 'Something went wrong on the server'}}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/health", "/api/nonsense", "/api/timeline"})
    void everyAnswerCarriesTheSecurityHeaders(String path) {
        Answer answer = stranger.get(path);
        assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(answer.header("X-Frame-Options")).isEqualTo("SAMEORIGIN");
        assertThat(answer.header("Referrer-Policy")).isEqualTo("no-referrer");
        assertThat(answer.header("Content-Security-Policy"))
                .startsWith("default-src 'self'")
                .doesNotContain("script-src");
        assertThat(answer.header("Cache-Control")).isEqualTo("no-store");
        assertThat(answer.header("Strict-Transport-Security")).isNull();
    }

    @Test
    void answersAreCompressedOnRequest() {
        assertThat(admin.request()
                        .header("Accept-Encoding", "gzip")
                        .get("/api/timeline")
                        .header("Content-Encoding"))
                .isEqualTo("gzip");
    }

    @Test
    void theContractMarksWhatIsRequiredAndWhatMayBeNull() {
        stranger.get("/api/openapi?format=json").is(200).has("""
                {components: {schemas: {
                  NewWorkItem: {required: ['title'], properties: {title: {type: 'string', maxLength: 500}}},
                  WorkItemPatch: {properties: {startAfter: {type: ['string', 'null'], format: 'date'}}},
                  AuthState: {required: ['user', 'setupRequired', 'oidcEnabled', 'mailEnabled', 'resetByMail']}}}}
                """);
        assertThat(stranger.get("/api/docs").is(200).response().asString()).contains("/api/openapi");
    }
}
