package cornerstone.plan.milestone;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MilestonesTest extends ApiTest {
    private static final String TIGHT = "/api/milestones/1";

    private String roof;
    private String screed;

    @BeforeEach
    void theScreedWaitsUntilTheHouseIsTight() {
        roof = job("Roof", 10);
        screed = job("Screed", 5);
        admin.post(
                        "/api/milestones",
                        "{title: 'Tight', targetDate: d+40, isCompleted: true, workItemIds: ['%s', '%1$s', 'nothing']}",
                        roof)
                .is(201)
                .has("{id: 1, isCompleted: false, workItems: [{title: 'Roof'}]}");
        admin.post(TIGHT + "/dependents/" + screed).is(201).has("{dependentWorkItems: [{title: 'Screed'}]}");
    }

    @Test
    void whatWaitsFollowsTheContributorsThenTheTargetThenTheCompletion() {
        screedStarts("d+10");
        String windows = job("Windows", 20);
        member.post(TIGHT + "/work-items", "{workItemId: '%s'}", windows)
                .is(201)
                .has("{milestoneId: 1}");
        screedStarts("d+20");
        member.delete("/api/work-items/" + windows + "/milestones/linked/1").is(204);
        member.delete(TIGHT + "/work-items/" + roof).is(204);
        screedStarts("d+40");
        member.patch(TIGHT, "{targetDate: d-3}").is(200);
        screedStarts("d+0");
        member.patch(TIGHT, "{completedAt: d+6}").is(200);
        screedStarts("d+6");
    }

    @Test
    void theReportAndTheTimelineBothCountMilestones() {
        admin.post("/api/schedule", "{mode: 'full'}").has("{criticalPath: ['%s', '%s']}", roof, screed);
        admin.get("/api/timeline")
                .has(
                        "{criticalPath: ['%s', '%s'], workItems: [{}, {requiredMilestoneIds: [1]}], milestones: [{workItemIds: ['%1$s'], projectedDate: d+10, isCritical: true}]}",
                        roof, screed);
    }

    @Test
    void aCycleThroughAMilestoneAndASecondLinkAreRefused() {
        admin.post("/api/work-items/" + roof + "/dependencies", "{predecessorId: '%s'}", screed)
                .is(409)
                .has("{error: {details: {titles: ['Roof', 'Tight', 'Screed']}}}");
        admin.post(TIGHT + "/dependents/" + roof).isRefused(409, "CONFLICT");
        admin.post("/api/work-items/" + screed + "/milestones/linked/1").is(409);
        admin.delete(TIGHT + "/work-items/" + screed).is(404);
        admin.get("/api/work-items/" + screed + "/milestones")
                .has("{required: [{id: 1, name: 'Tight', targetDate: d+40}], linked: []}");
    }

    @Test
    void completionKeepsItsDateUntilItIsReopened() {
        admin.patch(TIGHT, "{isCompleted: true}").has("{completedAt: '2027-01-11T09:00:00.000Z'}");
        admin.patch(TIGHT, "{isCompleted: true, completedAt: d-2}").has("{completedAt: d-2}");
        admin.patch(TIGHT, "{isCompleted: true}").has("{completedAt: d-2}");
        admin.patch(TIGHT, "{title: 'Dry'}").has("{isCompleted: true}");
        admin.patch(TIGHT, "{completedAt: null}").has("{isCompleted: false, completedAt: null}");
        admin.patch(TIGHT, "{completedAt: '2027-01-09T23:30:00-02:00'}").has("{isCompleted: true, completedOn: d-1}");
        admin.patch(TIGHT, "{completedAt: 'soon'}").isInvalid("/completedAt", "invalid_date");
        admin.patch(TIGHT, "{workItemIds: []}").isInvalid("/", "empty_patch");
    }

    @Test
    void idsAreIntegersThatAreNeverReusedOrWasted() {
        admin.get("/api/milestones/one").isInvalid("/id", "wrong_type");
        member.delete(TIGHT).is(403);
        admin.delete(TIGHT).is(204);
        admin.post("/api/milestones", "{title: 'No date'}").is(400);
        assertThat(milestone("{title: 'Next', targetDate: d+1}")).isEqualTo("2");
    }

    private void screedStarts(String day) {
        admin.get("/api/work-items/" + screed).has("{startDate: %s}", day);
    }
}
