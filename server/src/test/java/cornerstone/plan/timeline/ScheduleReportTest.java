package cornerstone.plan.timeline;

import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ScheduleReportTest extends ApiTest {
    @Test
    void anEmptyProjectHasEmptyLists() {
        member.post("/api/schedule", "{mode: 'full'}")
                .is(200)
                .has("{scheduledItems: [], criticalPath: [], warnings: []}");
        member.get("/api/timeline")
                .is(200)
                .has("{workItems: [], dependencies: [], dateRange: null, finish: null, today: d+0}");
    }

    @Test
    void theTimelineAndTheReportAgreeOnWhatIsCritical() {
        String roof = job("Roof", 8);
        String walls = job("Walls", 20);
        job("Fence", 10);
        follows(roof, walls);
        admin.get("/api/timeline").has("""
                {workItems: [{title: 'Roof', totalFloat: 0}, {title: 'Walls', totalFloat: 0}, {title: 'Fence', totalFloat: 18}],
                 criticalPath: ['%s', '%s'], dateRange: {earliest: d+0, latest: d+28}, finish: d+28}
                """, walls, roof);
        admin.post("/api/schedule", "{mode: 'full', anchorWorkItemId: 'disregarded'}")
                .has("{criticalPath: ['%s', '%s']}", walls, roof);
    }

    @Test
    void aCascadeKeepsTheDatesThatOutsideWorkSets() {
        String wiring = job("Wiring", 10);
        String plaster = job("Plaster", 5);
        follows(plaster, wiring);
        follows(plaster, job("Windows", 20));
        job("Garden", 90);
        admin.post("/api/schedule", "{mode: 'cascade', anchorWorkItemId: '%s'}", wiring)
                .has("""
                {scheduledItems: [{scheduledStartDate: d+0, latestStartDate: d+10, latestFinishDate: d+20, totalFloat: 10, isCritical: false},
                                  {previousStartDate: d+20, scheduledStartDate: d+20, scheduledEndDate: d+25, isCritical: true, isLate: false}]}
                """);
        admin.post("/api/schedule", "{mode: 'cascade'}").isInvalid("/anchorWorkItemId", "required");
        admin.post("/api/schedule", "{mode: 'cascade', anchorWorkItemId: 'nothing'}")
                .is(404);
    }

    @Test
    void aMissingDurationAndAMissedDeadlineWarn() {
        String party = workItem("{title: 'Party'}");
        String windows = workItem("{title: 'Windows', durationDays: 0, startDate: d+9, startBefore: d+8}");
        workItem("{title: 'Begun', durationDays: 3, actualStartDate: d+0, startBefore: d-1}");
        admin.post("/api/schedule", "{mode: 'full'}")
                .has(
                        "{warnings: [{workItemId: '%s', type: 'no_duration'}, {workItemId: '%s', type: 'start_before_violated'}]}",
                        party, windows);
    }
}
