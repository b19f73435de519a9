package cornerstone.plan.whatif;

import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WhatIfTest extends ApiTest {
    private String walls;
    private String roof;

    @BeforeEach
    void theRoofFollowsTheWalls() {
        walls = job("Walls", 20);
        roof = job("Roof", 8);
        follows(roof, walls);
        job("Fence", 3);
    }

    @Test
    void aPreviewIsWhatThePatchThenBringsAbout() {
        milestone("{title: 'Tight', targetDate: d+30, workItemIds: ['%s']}", roof);
        member.post(
                        "/api/schedule/preview",
                        "{changes: [{workItemId: '%s', startDate: d+4}, {workItemId: '%1$s', durationDays: 30}]}",
                        walls)
                .is(200)
                .has("""
                {previousFinish: d+28, finish: d+42,
                 moved: [{previousStartDate: d+0, previousEndDate: d+20, startDate: d+4, endDate: d+34}, {startDate: d+34, endDate: d+42}],
                 milestones: [{id: 1, targetDate: d+30, previousProjectedDate: d+28, projectedDate: d+42}]}
                """);
        admin.get("/api/timeline").has("{finish: d+28}");
        admin.patch("/api/work-items/" + walls, "{startDate: d+4, durationDays: 30}")
                .is(200);
        admin.get("/api/timeline").has("{finish: d+42}");
    }

    @Test
    void aLinkCanBeTriedOut() {
        String trial = "{changes: [], link: {predecessorId: '%s', successorId: '%s'}}";
        String screed = job("Screed", 2);
        admin.post("/api/schedule/preview", trial, roof, screed)
                .is(200)
                .has("{previousFinish: d+28, finish: d+30, moved: [{previousStartDate: d+0, startDate: d+28}]}");
        admin.post("/api/schedule/preview", trial, walls, roof).is(200).has("{moved: []}");
        admin.post("/api/schedule/preview", trial, roof, walls).is(409);
        admin.post("/api/schedule/preview", trial, roof, roof).is(409);
        admin.post("/api/schedule/preview", trial, roof, "nothing").is(404);
        admin.get("/api/timeline").has("{finish: d+28}");
    }

    @Test
    void aPreviewSaysWhatHoldsAnItemAndRefusesWhatAPatchWould() {
        admin.post("/api/schedule/preview", "{changes: [{workItemId: '%s', startAfter: d+5}]}", roof)
                .has("{moved: [], reasons: [{cause: 'link', link: {predecessorTitle: 'Walls'}}]}");
        admin.post("/api/schedule/preview", "{changes: [{workItemId: 'nothing', durationDays: 1}]}")
                .is(404);
        admin.post("/api/schedule/preview", "{changes: [{workItemId: '%s', durationDays: -1}]}", roof)
                .isInvalid("/changes/0/durationDays", "too_small");
    }

    @Test
    void theChainBehindADateLeadsThroughMilestonesToItsRoot() {
        admin.patch("/api/work-items/" + walls, "{startAfter: d+2}").is(200);
        String screed = job("Screed", 2);
        follows(screed, job("Pipes", 1));
        admin.post("/api/milestones/" + milestone("{title: 'Tight', targetDate: d+30, workItemIds: ['%s']}", roof)
                        + "/dependents/" + screed)
                .is(201);
        admin.get("/api/work-items/" + screed + "/reasons").is(200).has("""
                {chain: [{title: 'Screed', startDate: d+30, cause: 'link'}, {id: '1', isMilestone: true, cause: 'link'},
                         {title: 'Roof', cause: 'link'}, {title: 'Walls', cause: 'start_after', link: null}]}
                """);
    }
}
