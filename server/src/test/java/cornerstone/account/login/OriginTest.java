package cornerstone.account.login;

import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class OriginTest extends ApiTest {
    @ParameterizedTest
    @CsvSource({
        "house.example, https://house.example, 201",
        "House.example:443, http://house.example, 201",
        "house.example:3000, http://house.example:3000, 201",
        "house.example:3000, http://house.example:8080, 403",
        "house.example, https://blog.house.example, 403",
        "house.example, https://house.example.org, 403",
        "house.example, null, 403"
    })
    void aChangeWithTheCookieMustComeFromOurOwnPage(String host, String origin, int status) {
        new Answer(admin.request()
                        .header("Host", host)
                        .header("X-Forwarded-Host", "blog.house.example")
                        .header("Origin", origin)
                        .contentType("application/json")
                        .body("{\"name\": \"Attic\"}")
                        .post("/api/areas"))
                .is(status);
    }

    @Test
    void anotherPageMayNotSignSomeoneOutButReadingIsLeftToTheBrowser() {
        new Answer(admin.request().header("Origin", "https://other.example").post("/api/auth/logout"))
                .is(403)
                .has("{error: {code: 'FORBIDDEN', details: {code: 'FOREIGN_ORIGIN'}}}");
        new Answer(admin.request().header("Origin", "https://other.example").get("/api/areas")).is(200);
    }
}
