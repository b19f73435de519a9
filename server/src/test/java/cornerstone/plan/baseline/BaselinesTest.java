package cornerstone.plan.baseline;

import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BaselinesTest extends ApiTest {
    @Test
    void aBaselineKeepsThePlanAsItStood() {
        String roof = job("Roof", 8);
        String shed = job("Shed", 3);
        String baseline = "/api/baselines/"
                + member.post("/api/baselines", "{name: 'Contract'}")
                        .is(201)
                        .has("{itemCount: 2, finish: d+8}")
                        .text("id");
        admin.patch("/api/work-items/" + roof, "{durationDays: 20}").is(200);
        admin.delete("/api/work-items/" + shed).is(204);
        admin.get(baseline)
                .has("{finish: d+8, items: [{workItemId: '%s', startDate: d+0, endDate: d+8}, {title: 'Shed'}]}", roof);

        member.patch(baseline, "{name: 'Signed'}").is(200);
        admin.post("/api/baselines", "{name: 'Later'}").is(201);
        admin.get("/api/baselines").has("{baselines: [{name: 'Later', finish: d+20}, {name: 'Signed'}]}");
        member.delete(baseline).is(403);
        admin.delete(baseline).is(204);
        admin.get(baseline).is(404);
    }
}
