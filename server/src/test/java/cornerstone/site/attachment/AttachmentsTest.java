package cornerstone.site.attachment;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.platform.files.FileStore;
import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.builder.MultiPartSpecBuilder;
import io.restassured.config.HttpClientConfig;
import io.restassured.config.RestAssuredConfig;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Set;
import org.apache.http.entity.mime.HttpMultipartMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class AttachmentsTest extends ApiTest {
    private static final String FILES = "/api/attachments";
    private static final byte[] PDF = "%PDF-1.7 offer".getBytes(StandardCharsets.US_ASCII);

    @Inject
    FileStore store;

    @ParameterizedTest
    @CsvSource({
        "255044462d312e37, offer.txt, application/pdf, inline",
        "ffd8ffe00010, scan, image/jpeg, inline",
        "89504e470d0a1a0a, plan.pdf, image/png, inline",
        "474946383961, a.gif, image/gif, inline",
        "524946460a00000057454250, a.webp, image/webp, inline",
        "3c7376672f3e, drawing.svg, application/octet-stream, attachment", // <svg/>
        "3c68746d6c3e255044462d, offer.pdf, application/octet-stream, attachment" // <html>%PDF-
    })
    void contentDecidesWhatIsShownInline(String hex, String name, String type, String disposition) {
        byte[] content = HexFormat.of().parseHex(hex);
        String url = attach("vendor", vendor("Roofer"), name, content)
                .is(201)
                .has("{attachment: {name: '%s', mimeType: '%s', fileSize: %d}}", name, type, hex.length() / 2)
                .text("attachment.fileUrl");

        Answer file = member.get(url).is(200);
        assertThat(file.response().asByteArray()).isEqualTo(content);
        assertThat(file.header("Content-Type")).isEqualTo(type);
        assertThat(file.header("Content-Disposition")).startsWith(disposition + ";");
        assertThat(member.get(url + "?download=true").header("Content-Disposition"))
                .startsWith("attachment;");
        stranger.get(url).is(401);
    }

    @Test
    void aNewNameStaysTextInTheHeader() {
        String path = FILES + "/"
                + attach("vendor", vendor("Roofer"), "Maß.pdf", PDF)
                        .has("{attachment: {name: 'Maß.pdf'}}")
                        .text("attachment.id");

        member.patch(path, "{name: 'Tür; a=1.pdf'}").is(200);

        assertThat(member.get(path + "/file").header("Content-Disposition"))
                .isEqualTo("inline; filename=\"T_r_ a_1.pdf\"; filename*=UTF-8''T%C3%BCr%3B%20a%3D1.pdf");
        member.patch(path, "{name: ' '}").isInvalid("/name", "blank");
        member.patch(path, "{name: 'two\\nlines'}").isInvalid("/name", "invalid_format");
    }

    @Test
    void aRefusedFileLeavesNothingBehind() {
        String roofer = vendor("Roofer");
        Set<String> before = stored();
        attach("vendor", roofer, "film", new byte[50 * 1024 * 1024 + 1]).isInvalid("/file", "file_too_large");
        attach("vendor", roofer, "nothing", new byte[0]).isInvalid("/file", "file_empty");
        attach("castle", roofer, "offer.pdf", PDF).isInvalid("/entityType", "invalid_choice");
        attach("work_item", roofer, "offer.pdf", PDF).isRefused(404, "NOT_FOUND");

        member.get(FILES + "?entityType=vendor&entityId=" + roofer).has("{attachments: [], maxMegabytes: 50}");
        assertThat(stored()).isEqualTo(before);
    }

    @Test
    void aFileGoesWithItsRowOrItsRecord() {
        String roof = job("Roof", 5);
        String first = attach("work_item", roof, "offer.pdf", PDF).text("attachment.id");
        String second = attach("work_item", roof, "order.pdf", PDF).text("attachment.id");

        member.delete(FILES + "/" + first).is(204);
        assertThat(stored()).as("while it is in the trash").contains(first);
        admin.delete("/api/trash").is(204);
        assertThat(stored()).contains(second).doesNotContain(first);

        admin.delete("/api/work-items/" + roof).is(204);
        admin.delete("/api/trash").is(204);
        member.get(FILES + "/" + second + "/file").isRefused(404, "NOT_FOUND");
        assertThat(stored()).doesNotContain(second);
    }

    @Test
    void aRestoredFileIsAsItWas() {
        String roof = job("Roof", 5);
        String id = attach("work_item", roof, "offer.pdf", PDF).text("attachment.id");
        String list = FILES + "?entityType=work_item&entityId=" + roof;
        String before = member.get(list).response().asString();

        member.delete(FILES + "/" + id).is(204);
        restoreLast().is(200);

        assertThat(member.get(list).response().asString()).isEqualTo(before);
        member.get(FILES + "/" + id + "/file").is(200);
    }

    @Test
    void theFilesOfASignedEntryAreLocked() {
        String entry =
                created("/api/diary-entries", "id", "{entryType: 'general_note', entryDate: d+0, body: 'Measured'}");
        String path = FILES + "/"
                + attach("diary_entry", entry, "measures.pdf", PDF).is(201).text("attachment.id");
        installation.execute("update diary_entries set is_signed = 1");

        attach("diary_entry", entry, "more.pdf", PDF).isRefused(403, "IMMUTABLE_ENTRY");
        member.patch(path, "{name: 'other.pdf'}").isRefused(403, "IMMUTABLE_ENTRY");
        member.delete(path).isRefused(403, "IMMUTABLE_ENTRY");
    }

    @Test
    void allFilesAreFoundByTheirNameOrTheirRecord() {
        attach("work_item", job("Roof", 5), "Statics.pdf", PDF);
        long statementsForOne = installation.statementsOf(() -> member.get(FILES + "/all"));
        attach("vendor", vendor("Miller"), "Roof offer.pdf", PDF);
        attach("milestone", milestone("{title: 'Permit', targetDate: d+9}"), "Notice.pdf", PDF);

        member.get(FILES + "/all?pageSize=2").has("""
                {attachments: [{name: 'Notice.pdf', entityTitle: 'Permit'}, {entityTitle: 'Miller'}],
                 pagination: {totalItems: 3, totalPages: 2}}""");
        member.get(FILES + "/all?q=ROOF&sortOrder=asc")
                .has("{attachments: [{name: 'Statics.pdf'}, {name: 'Roof offer.pdf'}]}");
        member.get(FILES + "/all?q=roof&entityType=vendor").has("{attachments: [{name: 'Roof offer.pdf'}]}");
        assertThat(installation.statementsOf(() -> member.get(FILES + "/all"))).isEqualTo(statementsForOne);
    }

    private Answer attach(String type, String id, String name, byte[] content) {
        return new Answer(member.request()
                .config(RestAssuredConfig.config()
                        .httpClient(HttpClientConfig.httpClientConfig().httpMultipartMode(HttpMultipartMode.RFC6532)))
                .multiPart("entityType", type)
                .multiPart("entityId", id)
                .multiPart(new MultiPartSpecBuilder(content)
                        .controlName("file")
                        .fileName(name)
                        .mimeType("application/pdf")
                        .build())
                .post(FILES));
    }

    private Set<String> stored() {
        String[] names = store.at("attachments").toFile().list();
        return names == null ? Set.of() : Set.of(names);
    }
}
