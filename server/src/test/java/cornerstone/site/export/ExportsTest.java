package cornerstone.site.export;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import cornerstone.testing.TestPictures;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@QuarkusTest
class ExportsTest extends ApiTest {
    private static final String EXPORT = "/api/diary-entries/export";
    private static final String JOBS = "/api/diary-export-jobs";

    @Test
    void theDiaryIsPrintedOldestFirstWithDetailsPhotosAndSignatures() throws IOException {
        String log = entry(
                "entryType: 'daily_log', entryDate: d+0, title: 'Screed', body: 'Poured', metadata: {weather: 'rainy', temperatureCelsius: 4.5}");
        entry("entryType: 'delivery', entryDate: d-3, body: 'Bricks came'");
        photo("diary_entry", log, 1500, 2000);
        String signature =
                "{signerName: '%s', signerType: 'vendor', signatureDataUrl: 'data:image/jpeg;base64,%s', signedAt: 'at noon'}";
        member.patch(
                        "/api/diary-entries/" + log,
                        "{metadata: {weather: 'rainy', temperatureCelsius: 4.5, signatures: [%s, %s]}}",
                        signature.formatted("Floorer", Base64.getEncoder().encodeToString(TestPictures.jpeg(300, 100))),
                        signature.formatted("Helper", "AAAA"))
                .is(200);

        byte[] pdf = download(EXPORT);

        assertThat(textOf(pdf))
                .containsSubsequence(
                        "Site diary",
                        "8 January 2027 to 11 January 2027",
                        "2 entries (1 signed), 1 photo",
                        "The whole diary",
                        "Page 1 of 2",
                        "1 · Friday, 8 January 2027 · Delivery",
                        "Bricks came",
                        "signed and locked",
                        "Screed",
                        "Weather Rain",
                        "4.5 °C",
                        "North wall",
                        "Signed by Floorer (firm)",
                        "Page 2 of 2")
                .contains("This picture could not be read", "Signed by Helper");
        assertThat(picturesOf(pdf)).containsExactly("750×1000", "300×100");
    }

    @Test
    void anyTextIsPrintedAndALongOneRunsOn() throws IOException {
        entry("entryType: 'general_note', entryDate: d+0, title: 'Öl łş Привет 家 😀 a\\u0007b fix {0}', body: '"
                + "x".repeat(300) + "\\nline".repeat(80) + " end'");

        assertThat(textOf(download(EXPORT)))
                .containsSubsequence(
                        "Öl łş Привет � 😀 a b fix {0}", "Continued: 1 · Monday", "line end", "Page 3 of 3");
    }

    @Test
    void automaticEntriesSpeakTheChosenLanguageAndTheCoverNamesTheFilter() throws IOException {
        member.patch("/api/work-items/" + job("Dach", 3), "{status: 'in_progress'}")
                .is(200);
        entry("entryType: 'general_note', entryDate: d+0, body: 'Richtfest'");

        assertThat(textOf(download(EXPORT + "?locale=de&type=work_item_status")))
                .contains(
                        "Bautagebuch",
                        "Nur: Baufortschritt",
                        "Dach: von „Nicht begonnen“ auf „In Arbeit“ gesetzt.",
                        "Seite 2 von 2")
                .doesNotContain("Richtfest");
        assertThat(textOf(download(EXPORT + "?q=nothing"))).contains("0 entries", "Page 1 of 1");
        member.get(EXPORT + "?locale=xx").is(400);
    }

    @Test
    void anExportIsKeptWithItsChecksum() throws Exception {
        byte[] pdf = download(EXPORT);

        Answer kept = member.get("/api/pdf-exports?kind=diary")
                .has(
                        "{exports: [{sha256: '%s', fileSize: %s, pageCount: 1}]}",
                        HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256").digest(pdf)),
                        pdf.length);
        assertThat(download(kept.text("exports[0].fileUrl"))).isEqualTo(pdf);
        member.delete("/api/pdf-exports/" + kept.text("exports[0].id")).is(403);
        admin.delete("/api/pdf-exports/" + kept.text("exports[0].id")).is(204);
        member.get(kept.text("exports[0].fileUrl")).is(404);
        restoreLast().is(200);
        assertThat(download(kept.text("exports[0].fileUrl"))).isEqualTo(pdf);
    }

    @Test
    @Timeout(120)
    void aJobCountsEntriesAndPhotosAndBelongsToItsUser() throws Exception {
        photo("diary_entry", entry("entryType: 'issue', entryDate: d+0, body: 'Wet'"), 40, 30);

        String id = member.post(JOBS).is(202).has("{job: {total: 2}}").text("job.id");
        while (member.get(JOBS).text("jobs[0].state").equals("running")) {
            Thread.sleep(20);
        }

        Answer ended = member.get(JOBS).has("{jobs: [{state: 'done', done: 2, result: {itemCount: 1}}]}");
        assertThat(textOf(download(ended.text("jobs[0].result.fileUrl")))).contains("Wet");
        admin.delete(JOBS + "/" + id).is(404);
        member.delete(JOBS + "/" + id).is(204);
        assertThat(member.get(JOBS).texts("jobs.id")).isEmpty();
    }

    @Test
    void aNoticeIsALetterWithTheChosenDefects() throws IOException {
        admin.patch("/api/settings", "{ownerName: 'The Owners', address: 'Hill 7, 12345 Town'}")
                .is(200);
        String roofer = created("/api/vendors", "vendor.id", "{name: 'Roofer', address: 'Lane 1, 54321 City'}");
        String leak = created(
                "/api/defects",
                "defect.id",
                "{title: 'Leak', vendorId: '%s', areaId: '%s'}",
                roofer,
                area("Bath", area("Upstairs", null)));
        created("/api/defects", "defect.id", "{title: 'Loose tile', vendorId: '%s'}", roofer);
        photo("defect", leak, 400, 300);
        String request = "{vendorId: '%s', defectIds: ['%s'], deadline: %s}";

        byte[] pdf = download(member.post("/api/defect-notices", request, roofer, leak, "d+14")
                .is(201)
                .text("notice.fileUrl"));

        assertThat(textOf(pdf))
                .containsSubsequence(
                        "The Owners · Hill 7 · 12345 Town",
                        "Roofer Lane 1 54321 City",
                        "11 January 2027",
                        "No. 1 Leak (Bath)",
                        "remedy this defect at your own cost by 25 January 2027",
                        "Upstairs › Bath",
                        "North wall")
                .doesNotContain("Loose tile");
        assertThat(picturesOf(pdf)).containsExactly("400×300");
        member.get("/api/defects/" + leak).has("{defect: {status: 'open'}}");
        member.post("/api/defect-notices", request, roofer, leak, "d-1").isInvalid("/deadline", "deadline_passed");
        member.post("/api/defect-notices", request, vendor("Tiler"), leak, "d+14")
                .isInvalid("/defectIds", "other_vendor");
    }

    @Test
    void bothLanguagesHaveTheSameTexts() {
        assertThat(ResourceBundle.getBundle("texts.pdf", Locale.GERMAN).keySet())
                .isEqualTo(ResourceBundle.getBundle("texts.pdf", Locale.ENGLISH).keySet());
    }

    private String entry(String fields) {
        return created("/api/diary-entries", "id", "{" + fields + "}");
    }

    private void photo(String type, String id, int width, int height) {
        new Answer(member.request()
                        .multiPart("file", "wall.jpg", TestPictures.jpeg(width, height), "image/jpeg")
                        .multiPart("entityType", type)
                        .multiPart("entityId", id)
                        .multiPart("caption", "North wall")
                        .post("/api/photos"))
                .is(201);
    }

    private byte[] download(String path) {
        Answer answer = member.get(path).is(200);
        assertThat(answer.header("Content-Type")).startsWith("application/pdf");
        return answer.response().asByteArray();
    }

    private static String textOf(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    private static List<String> picturesOf(byte[] pdf) throws IOException {
        List<String> sizes = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            for (PDPage page : document.getPages()) {
                for (COSName name : page.getResources().getXObjectNames()) {
                    if (page.getResources().getXObject(name) instanceof PDImageXObject picture) {
                        sizes.add(picture.getWidth() + "×" + picture.getHeight());
                    }
                }
            }
        }
        return sizes;
    }
}
