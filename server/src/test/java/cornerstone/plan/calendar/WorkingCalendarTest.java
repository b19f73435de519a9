package cornerstone.plan.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Monday to Friday. A takes five days from Monday 1 March 2027 and ends on Friday the 5th. */
@QuarkusTest
class WorkingCalendarTest extends ApiTest {
    private String a;

    @BeforeEach
    void aWorksAWeek() {
        useCalendar("closures: []");
        a = workItem("{title: 'A', startDate: '2027-03-01', durationDays: 5}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            durationDays: 1                 | leadLagDays: 0                                     | 03-08 | 03-08
            durationDays: 1                 | leadLagDays: 2                                     | 03-10 | 03-10
            durationDays: 1                 | leadLagDays: -2                                    | 03-04 | 03-04
            durationDays: 1                 | dependencyType: 'start_to_start', leadLagDays: 2   | 03-03 | 03-03
            durationDays: 2                 | dependencyType: 'finish_to_finish', leadLagDays: 1 | 03-05 | 03-08
            durationDays: 2                 | dependencyType: 'start_to_finish'                  | 02-25 | 02-26
            durationDays: 1                 | leadLagDays: 14, lagElapsed: true                  | 03-22 | 03-22
            durationDays: 14, elapsed: true | leadLagDays: 0                                     | 03-06 | 03-19
            durationDays: 0                 | leadLagDays: 0                                     | 03-05 | 03-05
            durationDays: 0                 | leadLagDays: 1                                     | 03-08 | 03-08
            durationDays: 0                 | dependencyType: 'start_to_start'                   | 03-01 | 03-01
            startDate: '2027-02-04', endDate: '2027-02-08' | leadLagDays: 0                      | 03-08 | 03-10
            """)
    void aSuccessorCountsWorkingDays(String fields, String link, String start, String end) {
        String b = workItem("{title: 'B', %s}", fields);
        admin.post("/api/work-items/" + b + "/dependencies", "{predecessorId: '%s', %s}", a, link)
                .is(201);
        lies(b, start, end);
    }

    @Test
    void aClosureReschedulesAllButFinishedWork() {
        String b = job("B", 1);
        follows(b, a);
        String done = workItem("{title: 'Done', status: 'completed', startDate: '2027-03-01', durationDays: 5}");
        useCalendar("closures: [{from: '2027-03-03', to: '2027-03-03'}]");
        lies(a, "03-01", "03-08");
        lies(b, "03-09", "03-09");
        lies(done, "03-01", "03-05");
    }

    @Test
    void easterIsNotWorkedAndIsNamed() {
        useCalendar("holidayRegion: 'DE-BW'");
        lies(workItem("{title: 'B', startDate: '2027-03-22', durationDays: 5}"), "03-22", "03-30");
        admin.get("/api/calendar/holidays?from=2027-03-26&to=2027-03-27&locale=de")
                .has("{holidays: [{date: '2027-03-26', name: 'Karfreitag'}]}");
        admin.get("/api/calendar/holidays?from=2027-03-29&to=2027-03-31").has("{holidays: [{name: 'Easter Monday'}]}");
        assertThat(admin.get("/api/calendar/regions?locale=de").texts("regions.name"))
                .contains("Deutschland", "Österreich");
        assertThat(admin.get("/api/calendar/regions?country=US").texts("regions.code"))
                .contains("US-CA");
    }

    @Test
    void anotherRegionsHolidaysCanBeSeenBeforeChoosingIt() {
        useCalendar("holidayRegion: 'DE-BW'");
        String womensDay = "/api/calendar/holidays?from=2027-03-08&to=2027-03-08";
        assertThat(admin.get(womensDay).texts("holidays.date")).isEmpty();
        admin.get(womensDay + "&region=DE-BE").has("{holidays: [{date: '2027-03-08'}]}");
        admin.get(womensDay + "&region=DE-XX").isInvalid("/region", "unknown_region");
    }

    @Test
    void tellsTheDurationBetweenTwoDates() {
        String overEaster = "/api/calendar/duration?from=2027-03-22&to=2027-03-30";
        useCalendar("holidayRegion: 'DE-BW'");
        admin.get(overEaster).has("{durationDays: 5}");
        admin.get(overEaster + "&elapsed=true").has("{durationDays: 9}");
        admin.get("/api/calendar/duration?from=2027-03-22&to=2027-03-21").isInvalid("/to", "start_after_end");
        admin.patch("/api/settings", "{calendar: null}").is(200);
        admin.get(overEaster).has("{durationDays: 8}");
    }

    @Test
    void aStartOnADayOffMovesButAnActualDateDoesNot() {
        lies(workItem("{title: 'B', startDate: '2027-03-06', durationDays: 2}"), "03-08", "03-09");
        lies(workItem("{title: 'C', actualStartDate: '2027-03-06', durationDays: 2}"), "03-06", "03-09");
    }

    @Test
    void aMilestoneTakesUpNoDay() {
        String b = job("B", 1);
        String c = job("C", 1);
        admin.post("/api/milestones/" + milestone("{title: 'After A', targetDate: d+0, workItemIds: ['%s']}", a)
                        + "/dependents/" + b)
                .is(201);
        admin.post("/api/milestones/" + milestone("{title: 'Permit', targetDate: '2027-03-03'}") + "/dependents/" + c)
                .is(201);
        lies(b, "03-08", "03-08");
        lies(c, "03-03", "03-03");
        admin.get("/api/timeline")
                .has(
                        "{milestones: [{projectedDate: '2027-03-05', isCritical: true}, {isCritical: false}], workItems: [{totalFloat: 0}, {totalFloat: 0}, {totalFloat: 3}]}");
    }

    @Test
    void theFloatOfDryingIsInWorkingDays() {
        workItem("{title: 'Drying', startDate: '2027-02-22', durationDays: 5, elapsed: true}");
        admin.get("/api/timeline").has("{workItems: [{totalFloat: 0}, {endDate: '2027-02-26', totalFloat: 5}]}");
    }

    @Test
    void aNewCalendarCanBeTriedFirst() {
        admin.post("/api/schedule/preview", "{changes: [], calendar: {workingDays: [1, 2, 3, 4]}}")
                .is(200)
                .has("{previousFinish: '2027-03-05', finish: '2027-03-08'}");
        lies(a, "03-01", "03-05");
    }

    private void useCalendar(String fields) {
        admin.patch("/api/settings", "{calendar: {workingDays: [1, 2, 3, 4, 5], %s}}", fields)
                .is(200);
    }

    private void lies(String id, String start, String end) {
        admin.get("/api/work-items/" + id).has("{startDate: '2027-%s', endDate: '2027-%s'}", start, end);
    }
}
