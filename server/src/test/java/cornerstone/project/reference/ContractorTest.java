package cornerstone.project.reference;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.account.user.Role;
import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import cornerstone.testing.Caller;
import cornerstone.testing.TestPictures;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ContractorTest extends ApiTest {
    private Caller contractor;
    private String sparks;
    private String rival;
    private String wiring;
    private String sockets;
    private String foreignWork;
    private String defect;
    private String foreignDefect;

    /** Every text that is not the contractor's to see holds "Secret", and the one amount is 98765.43. */
    @BeforeEach
    void twoFirmsShareTheSite() {
        sparks = vendor("Sparks");
        rival = vendor("Secret Plastering");
        contractor = installation.signIn(installation.addUser(Role.CONTRACTOR, sparks));
        wiring = workItem("{title: 'Wiring', durationDays: 2, assignedVendorId: '%s'}", sparks);
        sockets = workItem("{title: 'Sockets', durationDays: 2, assignedVendorId: '%s'}", sparks);
        foreignWork = workItem("{title: 'Secret plaster', durationDays: 2, assignedVendorId: '%s'}", rival);
        follows(foreignWork, wiring);
        follows(sockets, wiring);
        follows(wiring, job("Secret walls", 1));
        admin.post(
                        "/api/work-items/" + wiring + "/budgets",
                        "{plannedAmount: 98765.43, description: 'Secret price', budgetSourceId: '%s'}",
                        admin.get("/api/budget-sources").text("budgetSources[0].id"))
                .is(201);
        defect = created(
                "/api/defects",
                "defect.id",
                "{title: 'Cable cut', vendorId: '%s', workItemId: '%s'}",
                sparks,
                foreignWork);
        foreignDefect = created(
                "/api/defects",
                "defect.id",
                "{title: 'Secret crack', vendorId: '%s', workItemId: '%s'}",
                rival,
                wiring);
        created("/api/defects", "defect.id", "{title: 'Secret stain'}");
    }

    @Test
    void noAnswerHoldsAnAmountOrAnotherVendorsData() {
        String photo = photo("work_item", wiring);
        admin.get("/api/work-items").is(200); // what is cached for one must not reach the other
        List<Answer> answers = List.of(
                contractor.get("/api/work-items"),
                contractor.get("/api/work-items/" + wiring),
                contractor.patch("/api/work-items/" + wiring, "{status: 'in_progress'}"),
                contractor.get("/api/defects"),
                contractor.get("/api/defects/" + defect),
                contractor.patch("/api/defects/" + defect, "{status: 'reported_fixed'}"),
                contractor.get("/api/photos?entityType=work_item&entityId=" + wiring),
                contractor.get("/api/photos/" + photo),
                contractor.get("/api/settings"));

        assertThat(answers)
                .allSatisfy(answer -> assertThat(answer.is(200).response().asString())
                        .doesNotContain(
                                "Secret", "98765", "Amount", "admin@example.com", rival, foreignWork, foreignDefect));
        assertThat(admin.get("/api/work-items/" + wiring).response().asString()).contains("Secret", "98765", rival);
    }

    @Test
    void listsAndLinksHoldOnlyTheOwnWork() {
        contractor.get("/api/work-items?sortBy=title").has("""
                {items: [{title: 'Wiring', budgetLineCount: 0}, {title: 'Sockets'}],
                 pagination: {totalItems: 2}, filterMeta: {budgetLines: {min: 0, max: 0}}}""");
        contractor
                .get("/api/work-items/" + wiring)
                .has("{budgets: [], dependencies: {predecessors: [], successors: [{workItem: {title: 'Sockets'}}]}}");
        contractor
                .get("/api/work-items/" + sockets)
                .has("{dependencies: {predecessors: [{workItem: {title: 'Wiring', budgetLineCount: 0}}]}}");
        contractor.get("/api/defects").has("{defects: [{title: 'Cable cut', workItem: null}]}");

        admin.patch("/api/defects/" + defect, "{workItemId: '%s'}", wiring).is(200);
        contractor.get("/api/defects").has("{defects: [{workItem: {title: 'Wiring'}}]}");
    }

    @Test
    void noFilterRevealsMore() {
        for (String filter : List.of("budgetLinesMin=1", "q=Secret", "assignedVendorId=" + rival)) {
            contractor.get("/api/work-items?" + filter).has("{items: [], pagination: {totalItems: 0}}");
        }
        contractor.get("/api/work-items?budgetLinesMax=0").has("{pagination: {totalItems: 2}}");
        for (String filter : List.of("q=Secret", "vendorId=" + rival, "workItemId=" + wiring)) {
            contractor.get("/api/defects?" + filter).has("{defects: []}");
        }
    }

    @Test
    void theRecordsOfOthersDoNotExist() {
        for (String path : List.of("/api/work-items/" + foreignWork, "/api/defects/" + foreignDefect)) {
            contractor.get(path).isRefused(404, "NOT_FOUND");
            contractor.patch(path, "{title: 'Mine'}").isRefused(404, "NOT_FOUND");
        }
        contractor
                .patch("/api/work-items/" + foreignWork, "{status: 'completed'}")
                .is(404);
        contractor
                .patch("/api/defects/" + foreignDefect, "{status: 'reported_fixed'}")
                .is(404);
    }

    @Test
    void workThatGoesToAnotherFirmIsGoneAtOnce() {
        contractor.get("/api/work-items").has("{pagination: {totalItems: 2}}");
        admin.patch("/api/work-items/" + wiring, "{assignedVendorId: '%s'}", rival)
                .is(200);
        contractor.get("/api/work-items").has("{items: [{title: 'Sockets'}]}");
        contractor.get("/api/work-items/" + wiring).is(404);
    }

    @Test
    void photosGoWithTheirRecord() {
        Map<String, Integer> statusByPhoto = Map.of(
                photo("work_item", wiring), 200,
                photo("defect", defect), 200,
                photo("work_item", foreignWork), 404,
                photo("defect", foreignDefect), 404,
                photo("area", area("Cellar", null)), 404);
        statusByPhoto.forEach((photo, status) -> Stream.of("", "/file", "/original", "/thumbnail")
                .forEach(part -> contractor.get("/api/photos/" + photo + part).is(status)));
        assertThat(contractor
                        .get("/api/photos?entityType=defect&entityId=" + defect)
                        .texts("photos.id"))
                .hasSize(1);
        contractor
                .get("/api/photos?entityType=defect&entityId=" + foreignDefect)
                .is(404);
    }

    @Test
    void onlyTheStatusOfWorkMayBeSet() {
        String path = "/api/work-items/" + wiring;
        for (String change : List.of("{title: 'Mine'}", "{status: 'completed', durationDays: 9}", "{areaId: null}")) {
            contractor.patch(path, change).isRefused(403, "FORBIDDEN");
        }
        admin.get(path).has("{title: 'Wiring', status: 'not_started', durationDays: 2}");
        contractor.patch(path, "{status: 'in_progress'}").is(200);
        admin.get(path).has("{status: 'in_progress', actualStartDate: d+0}");
    }

    @Test
    void aDefectMayOnlyBeReportedAsFixedAndNotOnceAccepted() {
        String path = "/api/defects/" + defect;
        for (String change :
                List.of("{status: 'accepted'}", "{status: 'open'}", "{status: 'reported_fixed', deadline: null}")) {
            contractor.patch(path, change).isRefused(403, "FORBIDDEN");
        }
        contractor.patch(path, "{status: 'reported_fixed'}").has("{defect: {status: 'reported_fixed'}}");

        admin.patch(path, "{status: 'accepted'}").is(200);
        contractor.patch(path, "{status: 'reported_fixed'}").isRefused(403, "FORBIDDEN");
        admin.get(path).has("{defect: {status: 'accepted'}}");
    }

    private String photo(String type, String id) {
        return new Answer(admin.request()
                        .multiPart("file", "site.jpg", TestPictures.jpeg(8, 8), "image/jpeg")
                        .multiPart("entityType", type)
                        .multiPart("entityId", id)
                        .post("/api/photos"))
                .is(201)
                .text("photo.id");
    }
}
