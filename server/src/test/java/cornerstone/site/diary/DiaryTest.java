package cornerstone.site.diary;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class DiaryTest extends ApiTest {
    private static final String DIARY = "/api/diary-entries";
    private static final String SIGNATURE =
            "{signerName: 'Roofer', signerType: 'vendor', signatureDataUrl: 'data:image/png;base64,AAAA'}";

    @Test
    void entriesAreListedByDayAndThenLastWrittenFirst() {
        String first = entry("general_note", "entryDate: d+0, title: 'Öltank'");
        entry("delivery", "entryDate: d-1, title: 'Bricks'");
        entry("issue", "entryDate: d+0, title: '100 % dry'");
        member.patch(first, "{body: ' Edited '}").has("{body: 'Edited', createdBy: {id: '%s'}}", adminId);

        assertThat(titlesAt("")).containsExactly("100 % dry", "Öltank", "Bricks");
        assertThat(titlesAt("?q=öl")).containsExactly("Öltank");
        assertThat(titlesAt("?q=EDIT")).containsExactly("Öltank");
        assertThat(titlesAt("?q=_")).isEmpty();
        assertThat(titlesAt("?type= delivery,,issue,unknown")).containsExactly("100 % dry", "Bricks");
        assertThat(titlesAt("?type=unknown")).isEmpty();
        assertThat(titlesAt("?dateTo=2027-01-10&automatic=false")).containsExactly("Bricks");
        member.get(DIARY).has("{pagination: {pageSize: 50, totalItems: 3}}");
        member.get(DIARY + "?dateFrom=soon").is(400);
        member.patch(first, "{title: ''}").has("{title: null}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-02-30", "soon", ""})
    void aDayMustExist(String day) {
        member.post(DIARY, "{entryType: 'issue', body: 'x', entryDate: '%s'}", day)
                .isInvalid("/entryDate", "invalid_date");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            daily_log    | temperatureCelsius: '12'
            daily_log    | workersOnSite: 1.5
            daily_log    | workersOnSite: -1
            daily_log    | weather: 'foggy'
            daily_log    | signatures: [null]
            issue        | signatures: [1]
            site_visit   | inspectorName: 7
            delivery     | deliveryConfirmed: null
            delivery     | materials: ['sand', 3]
            general_note | signatures: [{signerName: 'A', signerType: 'self', signatureDataUrl: 'https://example.com/a.png'}]
            """)
    void detailsAreCheckedWithoutCoercion(String type, String detail) {
        member.post(DIARY, "{entryType: '%s', entryDate: d+0, body: 'x', metadata: {%s}}", type, detail)
                .isRefused(400, "INVALID_METADATA");
    }

    @Test
    void detailsAreKeptAsSentWithinTheirLimits() {
        String entry =
                entry("general_note", "entryDate: d+0, metadata: {weather: 5, more: [null, {a: 1.5}], signatures: []}");
        member.get(entry).has("{isSigned: false, metadata: {weather: 5, more: [null, {a: 1.5}]}}");

        member.patch(entry, "{metadata: []}").isInvalid("/metadata", "wrong_type");
        member.patch(entry, "{metadata: {text: '%s'}}", "x".repeat(1_200_000)).is(200);
        member.patch(entry, "{metadata: {text: '%s'}}", "x".repeat(2 << 20))
                .isInvalid("/metadata", "metadata_too_large");
        member.patch(entry, "{metadata: {signatures: [%s]}}", SIGNATURE.replace("AAAA", "A".repeat(700_000)))
                .isRefused(400, "INVALID_METADATA");
        member.patch(entry, "{metadata: null}").has("{metadata: null}");
    }

    @Test
    void aSignedEntryIsLockedButAnAdminCanDeleteIt() {
        String entry = entry("site_visit", "entryDate: d+0");
        member.patch(entry, "{body: 'Accepted', metadata: {signatures: [%s]}}", SIGNATURE)
                .has("{isSigned: true, body: 'Accepted'}");

        admin.patch(entry, "{metadata: null}").isRefused(403, "IMMUTABLE_ENTRY");
        member.delete(entry).isRefused(403, "FORBIDDEN");
        admin.delete(entry).is(204);
    }

    private String entry(String type, String fields) {
        return DIARY + "/" + created(DIARY, "id", "{entryType: '%s', body: 'Text', %s}", type, fields);
    }

    private List<String> titlesAt(String query) {
        return member.get(DIARY + query).is(200).texts("items.title");
    }
}
