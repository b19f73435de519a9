package cornerstone.platform.wire;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class RequestConventionsTest extends ApiTest {
    private static final String ITEMS = "/api/work-items";

    @Test
    void aPatchKeepsWhatIsAbsentClearsWithNullAndSetsAValue() {
        String item = ITEMS + "/" + workItem("{title: 'Roof', description: 'Clay tiles', startBefore: d+9}");
        admin.patch(item, "{title: 'Roofing', startBefore: null}")
                .is(200)
                .has("{title: 'Roofing', description: 'Clay tiles', startBefore: null}");
        admin.patch(item, "{title: null}").isInvalid("/title", "not_null");
        admin.patch(item, "{}").isInvalid("/", "empty_patch");
        admin.patch(item, "{id: 'other', colour: 'red'}").isInvalid("/", "empty_patch");
    }

    @Test
    void aMissingFieldIsNamed() {
        admin.post(ITEMS, "{description: 'No title'}")
                .isInvalid("/", "required")
                .has("{error: {details: {fields: [{params: {missingProperty: 'title'}}]}}}");
    }

    @Test
    void numbersAndTextStandInForEachOther() {
        admin.post(ITEMS, "{title: 12, durationDays: '5', unknown: [1]}")
                .is(201)
                .has("{title: '12', durationDays: 5}");
        admin.post(ITEMS, "{title: true, durationDays: 5.0}").is(201).has("{title: 'true', durationDays: 5}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            durationDays | 1.5           | wrong_type
            durationDays | true          | wrong_type
            durationDays | ''            | wrong_type
            durationDays | -1            | too_small
            durationDays | 999999999     | too_large
            durationDays | 1e300         | too_large
            description  | ['a']         | wrong_type
            description  | 'a\\u0000b'   | invalid_format
            status       | 'COMPLETED'   | invalid_choice
            status       | 1             | invalid_choice
            status       | null          | not_null
            startDate    | '2027-02-30'  | invalid_date
            startDate    | '0000-01-01'  | invalid_date
            startDate    | '2201-01-01'  | invalid_date
            startDate    | 20270101      | invalid_date
            """)
    void aBadValueIsRefusedAtItsField(String field, String value, String rule) {
        admin.post(ITEMS, "{title: 'Roof', %s: %s}", field, value).isInvalid("/" + field, rule);
    }

    @Test
    void everyBadValueIsListed() {
        assertThat(admin.post(ITEMS, "{title: [], status: 'soon', endDate: 'soon'}")
                        .is(400)
                        .texts("error.details.fields.path"))
                .containsExactly("/title", "/status", "/endDate");
    }

    @Test
    void namesAreTrimmedAndCountedInCharacters() {
        admin.post(ITEMS, "{title: ' \u00a0Roof\\n'}").has("{title: 'Roof'}");
        admin.post(ITEMS, "{title: ' \u00a0'}").isInvalid("/title", "blank");
        admin.post(ITEMS, "{title: '%s'}", "🏠".repeat(500)).is(201);
        admin.post(ITEMS, "{title: '%s'}", "a".repeat(501)).isInvalid("/title", "too_long");
    }

    @Test
    void aBodyThatIsNoJsonObjectIsRefused() {
        send("application/json", "{\"title\": ").isInvalid("/", "malformed");
        send("application/json", "{\"title\": \"a\"} x").isInvalid("/", "malformed");
        send("application/json", "[".repeat(100) + "]".repeat(100)).isInvalid("/", "malformed");
        send("application/json", "[]").isInvalid("/", "wrong_type");
        send("application/json", "").isRefused(400, "VALIDATION_ERROR");
        send("application/x-www-form-urlencoded", "title=Roof").isRefused(400, "VALIDATION_ERROR");
        send("text/plain", "{\"title\": \"Roof\"}").isInvalid("/", "malformed");
        new Answer(admin.request().noContentType().post(ITEMS)).isRefused(400, "VALIDATION_ERROR");
        new Answer(admin.request()
                        .contentType("application/json")
                        .body(new byte[] {'"', (byte) 0xc3, '"'})
                        .post(ITEMS))
                .isInvalid("/", "malformed");
        send("application/json", "\"" + "a".repeat(3 << 20) + "\"").isRefused(413, "PAYLOAD_TOO_LARGE");
    }

    @ParameterizedTest
    @CsvSource({
        "page=0, /page, too_small",
        "page=two, /page, wrong_type",
        "pageSize=101, /pageSize, too_large",
        "sortBy=colour, /sortBy, invalid_choice",
        "status=completed&status=completed, /status, repeated"
    })
    void aBadQueryValueIsRefusedNotClamped(String query, String path, String rule) {
        admin.get(ITEMS + "?" + query).isInvalid(path, rule);
    }

    @Test
    void checksComeInOrderRouteLoginRoleShapeRecord() {
        stranger.get("/api/nonsense").isRefused(404, "ROUTE_NOT_FOUND");
        stranger.delete("/api/timeline").isRefused(404, "ROUTE_NOT_FOUND");
        stranger.get(ITEMS + "?page=0").isRefused(401, "UNAUTHORIZED");
        stranger.post(ITEMS).isRefused(401, "UNAUTHORIZED");
        member.patch("/api/users/nobody", "{role: 'king'}").isRefused(403, "FORBIDDEN");
        admin.patch("/api/users/nobody", "{role: 'king'}").isInvalid("/role", "invalid_choice");
        admin.patch("/api/users/nobody", "{role: 'admin'}").isRefused(404, "NOT_FOUND");
    }

    private Answer send(String type, String body) {
        return new Answer(admin.request().contentType(type).body(body).post(ITEMS));
    }
}
