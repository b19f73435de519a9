package cornerstone.site.paperless;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.platform.config.PaperlessSettings;
import cornerstone.site.paperless.StandIn.Mood;
import cornerstone.site.paperless.StandIn.Release;
import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class PaperlessTest extends ApiTest {
    private static final String DOCUMENTS = "/api/paperless/documents";
    private static final String STATUS = "/api/paperless/status";
    private static final String LINKS = "/api/document-links";
    private static final Duration ENDLESS = Duration.ofMinutes(1);

    private StandIn paperless;

    @BeforeEach
    void startStandIn() throws IOException {
        paperless = new StandIn();
    }

    @AfterEach
    void theTokenWentNowhereElse() {
        paperless.close();
        assertThat(paperless.asked).noneMatch(asked -> asked.path().startsWith("/elsewhere"));
    }

    @Test
    void withoutItOnlyTheStatusAnswers() {
        member.get(STATUS)
                .is(200)
                .has("{configured: false, reachable: false, error: null, paperlessUrl: null, filterTag: null}");
        for (String path : List.of("documents", "documents/7", "documents/7/thumb", "documents/7/preview", "tags")) {
            member.get("/api/paperless/" + path).isRefused(503, "PAPERLESS_NOT_CONFIGURED");
        }
    }

    @ParameterizedTest
    @CsvSource({"V2_13, 5", "V2_20, 9", "V3_0, 10", "LATER, 10"})
    void everyReleaseGivesTheSameDocuments(Release release, int version) {
        paperless.release = release;
        connect(null);

        Answer answer = member.get(DOCUMENTS + "?query=Roof").is(200).has("""
                {documents: [{id: 41, title: 'Roof offer', content: null, created: '2026-03-01',
                    added: '2026-03-02T08:00:00.123456+01:00', modified: null, correspondent: 'Dach & Co', documentType: null,
                    tags: [{id: 1, name: 'Paid', color: null}, {id: 2, name: 'Häuschen', color: '#a6cee3', documentCount: 2}],
                    archiveSerialNumber: null, originalFileName: 'scan.pdf', pageCount: 2, searchHit: {score: 0.75, rank: 0}}],
                 pagination: {page: 1, pageSize: 25, totalItems: 1, totalPages: 1}}""");

        assertThat(answer.text("documents[0].searchHit.highlights")).isEqualTo("Dach & Co's Roof <b> &lt; 5$");
        assertThat(paperless.last("documents/").accept()).isEqualTo("application/json; version=" + version);
        assertThat(paperless.asked)
                .filteredOn(asked -> asked.accept().equals("application/json"))
                .hasSize(1);
    }

    @Test
    void anEInvoiceIsReadFromTheOriginalOfADocumentThatMayBeSeen() {
        String read = "/api/invoices/read/paperless";
        connect("Häuschen");
        member.post(read, "{paperlessDocumentId: 41}").is(200).has("{draft: {invoiceNumber: '007', amountDue: 7900}}");
        member.post(read, "{paperlessDocumentId: 57}").isRefused(400, "NOT_AN_E_INVOICE");
        member.post(read, "{paperlessDocumentId: 63}").isRefused(404, "NOT_FOUND");
    }

    @Test
    void anUpgradeIsNoticedByItsRefusal() {
        paperless.release = Release.V2_13;
        connect(null);
        member.get(DOCUMENTS + "/41").is(200).has("{document: {content: 'Recognised text', searchHit: null}}");

        paperless.release = Release.V3_0;
        member.get(DOCUMENTS + "/41").is(200);
        assertThat(paperless.last("documents/41/").accept()).endsWith("version=10");

        paperless.release = Release.MUCH_LATER;
        failsWith("PAPERLESS_ERROR", "version_refused");
    }

    @Test
    void filtersAndPagesArePassedOn() {
        connect(null);
        member.get(DOCUMENTS + "?page=2&pageSize=1&tags=2&correspondent=3&documentType=4&sortBy=title&sortOrder=asc")
                .has("{documents: [{id: 57}], pagination: {totalItems: 2, totalPages: 2}}");
        assertThat(paperless.last("documents/").query())
                .containsAllEntriesOf(Map.of("correspondent__id", "3", "document_type__id", "4", "ordering", "title"));

        member.get(DOCUMENTS + "?page=9").is(200).has("{documents: [], pagination: {page: 9, totalItems: 3}}");
        member.get("/api/paperless/tags").has("{tags: [{id: 1}, {id: 2}]}");

        member.request().queryParam("query", "a&tags__id__all=x ü").get(DOCUMENTS);
        assertThat(paperless.last("documents/").query())
                .containsEntry("query", "a&tags__id__all=x ü")
                .containsEntry("ordering", "-created");
        member.get(DOCUMENTS + "?query=[")
                .isRefused(502, "PAPERLESS_ERROR")
                .has("{error: {details: {code: 'search_refused'}}}");
    }

    @Test
    void onlyPicturesAndPdfsKeepTheirType() {
        connect(null);
        Answer pdf = member.get(DOCUMENTS + "/41/preview").is(200);
        assertThat(pdf.response().asString()).isEqualTo("whole 41");
        assertThat(pdf.header("Content-Type")).isEqualTo("application/pdf");
        assertThat(pdf.header("Content-Disposition")).isEqualTo("inline; filename=\"scan\"");
        assertThat(member.get(DOCUMENTS + "/57/preview").header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(member.get(DOCUMENTS + "/57/thumb").header("Content-Type")).isEqualTo("image/webp");
        member.get(DOCUMENTS + "/7/preview").isRefused(404, "NOT_FOUND");
    }

    @Test
    void theFilterTagGuardsListsDocumentsFilesAndLinks() {
        connect("HÄUSCHEN");
        member.get(STATUS)
                .has(
                        "{reachable: true, error: null, filterTag: 'HÄUSCHEN', paperlessUrl: 'https://papers.example.com'}");
        member.get(DOCUMENTS).has("{documents: [{id: 41}, {id: 57}], pagination: {totalItems: 2}}");
        member.get(DOCUMENTS + "?tags=1").has("{documents: [{id: 41}], pagination: {totalItems: 1}}");
        member.get(DOCUMENTS + "?tags=x").isInvalid("/tags", "invalid_format");
        for (String part : List.of("", "/thumb", "/preview")) {
            member.get(DOCUMENTS + "/41" + part).is(200);
            member.get(DOCUMENTS + "/63" + part).isRefused(404, "NOT_FOUND");
        }
        String roof = job("Roof", 5);
        List.of(41, 63, 7).forEach(document -> link(roof, document).is(201));
        member.get(LINKS + "/all").has("""
                {trouble: null, documentLinks: [{entityTitle: 'Roof', document: {title: 'Roof offer', content: null}},
                    {document: null}, {document: null}]}""");
    }

    @Test
    void aLetterToTheBankFetchesOnlyWhatTheFilterTagAdmits() {
        connect("HÄUSCHEN");
        String invoice = created(
                "/api/vendors/" + vendor("Roofer") + "/invoices",
                "invoice.id",
                "{date: d+0, amount: 100, status: 'paid'}");
        for (int document : List.of(41, 63)) {
            member.post(LINKS, "{entityType: 'invoice', entityId: '%s', paperlessDocumentId: %d}", invoice, document)
                    .is(201);
        }

        // The stand-in's file is fetched and read, but is no real PDF.
        member.post("/api/budget-sources/discretionary-system/claim-letters", "{paymentIds: ['%s']}", invoice)
                .is(201)
                .has("{gaps: [{document: 'Paperless-ngx #41', reason: 'unreadable'}, {reason: 'unreachable'}]}");
    }

    @Test
    void aFilterTagThatDoesNotExistShowsNothing() {
        connect("Castle");
        member.get(STATUS).has("{reachable: true, filterTag: null, trouble: 'filter_tag_missing'}");
        member.get(DOCUMENTS).has("{documents: [], pagination: {totalItems: 0}}");
        member.get(DOCUMENTS + "/41").is(404);
        member.get(DOCUMENTS + "/41/preview").is(404);
    }

    @ParameterizedTest
    @CsvSource({"REDIRECTING", "SHOWING_A_LOGIN_PAGE", "BROKEN"})
    void aStrangeAnswerIsAFailure(Mood mood) {
        connect(null);
        member.get(DOCUMENTS).is(200);
        paperless.mood = mood;
        failsWith("PAPERLESS_ERROR", "unexpected_answer");
    }

    @ParameterizedTest
    @CsvSource({"SILENT", "STALLING"})
    void anAnswerThatNeverComesIsGivenUp(Mood mood) {
        paperless.mood = mood;
        connect("/archive", StandIn.TOKEN, null, Duration.ofMillis(100));
        failsWith("PAPERLESS_UNREACHABLE", "no_answer_in_time");
    }

    @Test
    void aWrongTokenOrAddressIsNamed() {
        connect("/archive", "wrong", null, ENDLESS);
        failsWith("PAPERLESS_ERROR", "token_refused");
        connect("/other", StandIn.TOKEN, null, ENDLESS);
        failsWith("PAPERLESS_ERROR", "unexpected_answer");
        paperless.close();
        failsWith("PAPERLESS_UNREACHABLE", "no_connection");
        member.get(STATUS)
                .is(200)
                .has("{configured: true, reachable: false, error: 'Paperless-ngx cannot be reached'}");
    }

    @Test
    void aSlowAnswerHoldsUpNobodyElse() throws Exception {
        connect(null);
        link(job("Roof", 5), 41).is(201);
        paperless.mood = Mood.SILENT;
        CompletableFuture<Answer> slow =
                CompletableFuture.supplyAsync(() -> member.get(LINKS + "/all"), task -> new Thread(task).start());
        paperless.keptWaiting.await();

        job("Gutters", 2);

        assertThat(slow).isNotDone();
        paperless.woken.countDown();
        slow.get().has("{trouble: null, documentLinks: [{document: {id: 41}}]}");
    }

    @Test
    void linksNeedNoPaperlessAndGoWithTheirRecord() {
        String roof = job("Roof", 5);
        String list = LINKS + "?entityType=work_item&entityId=" + roof;
        String first = link(roof, 41)
                .is(201)
                .has("{documentLink: {createdBy: {displayName: 'Member'}}}")
                .text("documentLink.id");
        link(roof, 41).isRefused(409, "DUPLICATE_DOCUMENT_LINK");
        link(roof, 0).isInvalid("/paperlessDocumentId", "too_small");
        link("unknown", 41).isRefused(404, "NOT_FOUND");
        link(roof, 57).is(201);
        link(job("Gutters", 2), 41).is(201);

        member.delete(LINKS + "/" + first).is(204);
        member.delete(LINKS + "/" + first).is(404);
        member.get(list).has("{trouble: null, documentLinks: [{paperlessDocumentId: 57, document: null}]}");

        admin.delete("/api/work-items/" + roof).is(204);
        member.get(LINKS + "/all").has("{documentLinks: [{entityTitle: 'Gutters'}]}");
    }

    /** The search fails, links stay and say why they are bare, and nothing tells of the host or the token. */
    private void failsWith(String code, String trouble) {
        String item = job("Roof", 5);
        link(item, 41).is(201);
        List<Answer> answers = List.of(
                member.get(DOCUMENTS).isRefused(502, code).has("{error: {details: {code: '%s'}}}", trouble),
                member.get(LINKS + "?entityType=work_item&entityId=" + item)
                        .is(200)
                        .has("{trouble: '%s', documentLinks: [{document: null}]}", trouble),
                member.get(STATUS).is(200));
        answers.forEach(answer -> assertThat(answer.response().asString()).doesNotContain("127.0.0.1", StandIn.TOKEN));
    }

    private Answer link(String workItem, int document) {
        return member.post(
                LINKS, "{entityType: 'work_item', entityId: '%s', paperlessDocumentId: %d}", workItem, document);
    }

    private void connect(String filterTag) {
        connect("/archive", StandIn.TOKEN, filterTag, ENDLESS);
    }

    private void connect(String path, String token, String filterTag, Duration patience) {
        var settings = new PaperlessSettings(paperless.origin() + path, token, "https://papers.example.com", filterTag);
        QuarkusMock.installMockForType(new PaperlessApi(settings, patience), PaperlessApi.class);
    }
}
