package cornerstone.exchange.projectfile;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;

/** 1 March 2027 is a Monday. */
@QuarkusTest
class ScheduleFileTest extends ApiTest {
    private static final String HOUSE = gantt("""
            <task id="0" name="Shell" start="2027-03-01" duration="9">
              <depend id="5" type="2" difference="0"/>
              <task id="1" name="Aushub für Keller" start="2027-03-01" duration="4" complete="100">
                <notes><![CDATA[ Keep the <topsoil> ]]></notes>
                <depend id="2" type="2" difference="1"/>
              </task>
              <task id="2" name="Walls" start="2027-03-09" duration="4" complete="40"/>
            </task>
            <task id="5" name="Shell done" meeting="true" start="2027-03-15" duration="0">
              <depend id="6" type="2" difference="0"/>
            </task>
            <task id="6" name="Roof" start="2027-03-17" duration="5"/>
            """);

    @Test
    void aDryRunTellsWhatTheFileSaysAndStoresNothing() {
        upload(HOUSE, "dryRun", "true").is(200).has("""
                {tasks: [
                  {sourceId: 1, title: 'Aushub für Keller', phase: 'Shell', startDate: '2027-03-01', endDate: '2027-03-05', durationDays: 4},
                  {sourceId: 2, title: 'Walls', phase: 'Shell', startDate: '2027-03-09', endDate: '2027-03-12'},
                  {sourceId: 5, phase: null, milestone: true, durationDays: 0},
                  {sourceId: 6, startDate: '2027-03-17', endDate: '2027-03-23'}],
                 links: [{from: 0, to: 5}, {from: 1, to: 2, dependencyType: 'finish_to_start', leadLagDays: 1}, {from: 5, to: 6}],
                 warnings: [], milestones: 1, finish: '2027-03-23'}""");
        assertThat(work()).isEmpty();
        admin.get("/api/settings").has("{calendar: null}");
    }

    @Test
    void thePlanArrivesWithItsCalendarProgressMilestoneAndGaps() {
        upload(HOUSE).is(200);

        assertThat(work())
                .containsExactly(
                        "Aushub für Keller 2027-03-01 2027-03-05 completed",
                        "Walls 2027-03-09 2027-03-12 in_progress",
                        "Roof 2027-03-17 2027-03-23 not_started");
        admin.get("/api/settings")
                .has("{calendar: {workingDays: [1, 2, 3, 4, 5], closures: [{from: '2027-03-03', name: 'Fair'}]}}");
        admin.get("/api/timeline")
                .has("{milestones: [{title: 'Shell done', targetDate: '2027-03-15', projectedDate: '2027-03-12'}]}");
        admin.get("/api/work-items/" + admin.get("/api/work-items?q=Aushub").text("items[0].id"))
                .has("{description: 'Keep the <topsoil>', phase: 'Shell', actualEndDate: '2027-03-05'}");
        assertThat(admin.get("/api/diary-entries").is(200).texts("items.title")).isEmpty();
    }

    @Test
    void aShiftedPlanKeepsItsWorkingDaysAndLeavesItsProgressBehind() {
        upload(HOUSE, "startOn", "2027-06-03").is(200).has("{warnings: [], finish: '2027-06-24'}");

        assertThat(work())
                .containsExactly(
                        "Aushub für Keller 2027-06-03 2027-06-08 not_started",
                        "Walls 2027-06-10 2027-06-15 not_started",
                        "Roof 2027-06-18 2027-06-24 not_started");
    }

    @Test
    void aProjectWithWorkKeepsItsCalendarAndTheFileItsStarts() {
        job("roof", 1);

        upload(HOUSE)
                .is(200)
                .has(
                        "{warnings: [{code: 'calendar_kept'}, {code: 'already_there', params: {title: 'Roof', count: 1}}]}");

        admin.get("/api/settings").has("{calendar: null}");
        assertThat(work()).contains("Roof 2027-03-17 2027-03-22 not_started");
    }

    @Test
    void unfinishedWorkInThePastIsPointedOut() {
        upload(gantt("<task id='1' name='Old' start='2020-01-06' duration='2'/>"))
                .is(200)
                .has("{tasks: [{startDate: '2020-01-06'}], warnings: [{code: 'in_the_past'}], finish: '2027-01-12'}");
    }

    @Test
    void minutesBecomeDaysAndWhatIsLostIsTold() {
        upload(msProject(task(1, "Screed", "PT15H0M0S", "")
                        + task(2, "Drying", "PT336H0M0S", "<DurationFormat>8</DurationFormat>" + link(1, 1, 0, 7))
                        + task(3, "Half a day", "PT3H0M0S", link(1, 3, -9000, 7))
                        + task(4, "Dropped", "PT7H30M0S", "<Active>0</Active>")
                        + task(5, "Handover", "PT0H0M0S", "<Milestone>1</Milestone>" + link(2, 1, 43200, 8))
                        + "<Task><UID>6</UID><ID>6</ID><IsNull>1</IsNull></Task>"))
                .is(200)
                .has("""
                        {tasks: [{durationDays: 2}, {durationDays: 14}, {durationDays: 1}, {sourceId: 5, milestone: false}],
                         links: [{leadLagDays: 0}, {dependencyType: 'start_to_start', leadLagDays: -2}, {leadLagDays: 3}],
                         warnings: [{code: 'rounded', line: 3}, {code: 'inactive'}, {code: 'milestone_as_work'}, {code: 'dates_differ'}]}""");
        assertThat(work()).contains("Drying 2027-03-03 2027-03-16 not_started");
    }

    @Test
    void aPlaceholderIsNoActualDate() {
        String none = "<ActualStart>2000-01-01T00:00:00</ActualStart><ActualFinish>2000-01-01T00:00:00</ActualFinish>";
        upload(msProject(task(1, "Roof", "PT15H0M0S", none))).is(200);

        assertThat(work()).containsExactly("Roof 2027-03-01 2027-03-02 not_started");
    }

    @Test
    void theDeclaredEncodingIsFollowed() {
        String file = msProject(task(1, "Türen", "PT7H30M0S", ""));
        for (String encoding : List.of("UTF-16", "windows-1252")) {
            upload(
                            ("<?xml version='1.0' encoding='" + encoding + "'?>" + file)
                                    .getBytes(Charset.forName(encoding)),
                            "dryRun",
                            "true")
                    .is(200)
                    .has("{tasks: [{title: 'Türen'}]}");
        }
    }

    @Test
    void aFileThatWasPastedAndSavedAgainIsRead() {
        String file = msProject(task(1, "Türen", "PT7H30M0S", ""));
        for (String start : List.of("\uFEFF\r\n<?xml version='1.0'?>", "<?xml version='1.0' encoding='UTF-16'?>")) {
            upload(start + file, "dryRun", "true").is(200).has("{tasks: [{title: 'Türen'}]}");
        }
    }

    @Test
    void theExportReadsBackTheSame() throws SQLException {
        for (String calendar : List.of(
                "null",
                "{workingDays: [1, 2, 3, 4, 6], holidayRegion: 'DE-BW', closures: [{from: '2027-03-25', to: '2027-03-27'}]}")) {
            startAfresh();
            admin.patch("/api/settings", "{calendar: %s}", calendar).is(200);
            workItem(
                    "{title: 'Survey', status: 'completed', durationDays: 2, actualStartDate: '2027-01-04', actualEndDate: '2027-01-07'}");
            workItem("{title: 'Permit', status: 'in_progress', durationDays: 9, actualStartDate: '2027-01-05'}");
            String screed =
                    workItem("{title: 'Screed <&> Öl', phase: 'Inside', durationDays: 7, startDate: '2027-03-22'}");
            String drying = workItem("{title: 'Drying', phase: 'Inside', durationDays: 10, elapsed: true}");
            String tiles = workItem("{title: 'Tiles', durationDays: 3, description: 'Grey'}");
            follows(drying, screed);
            follows(workItem("{title: 'Check', durationDays: 0}"), tiles);
            follows(workItem("{title: 'Paint', durationDays: 2, startAfter: '2027-06-01'}"), tiles);
            admin.post(
                            "/api/work-items/" + tiles + "/dependencies",
                            "{predecessorId: '%s', dependencyType: 'finish_to_finish', leadLagDays: 4, lagElapsed: true}",
                            drying)
                    .is(201);
            milestone("{title: 'Move in', targetDate: '2027-09-01', workItemIds: ['%s']}", tiles);
            List<String> before = work();
            String expected = admin.get("/api/timeline").text("milestones[0].projectedDate");
            byte[] file =
                    member.get("/api/exports/schedule.xml").is(200).response().asByteArray();

            startAfresh();
            upload(file).is(200).has("{warnings: []}");

            assertThat(work()).hasSize(7).containsExactlyInAnyOrderElementsOf(before);
            admin.get("/api/timeline")
                    .has("{milestones: [{title: 'Move in', targetDate: '2027-09-01', projectedDate: '%s'}]}", expected);
            assertThat(admin.get("/api/timeline").texts("dependencies.leadLagDays"))
                    .containsExactlyInAnyOrder("0", "0", "0", "4");
        }
    }

    @Test
    void anEmptyPlanAndControlCharactersAreExportedAsWellFormedXml() {
        isRefused(
                upload(admin.get("/api/exports/schedule.xml").is(200).response().asByteArray()), "no_tasks");

        upload(gantt("<task id='1' name='Bell' start='2027-03-01' duration='1'/>"))
                .is(200);
        admin.request()
                .contentType("application/json")
                .body("{\"title\": \"a\\u0007b\", \"description\": \"\\u0007\"}")
                .post("/api/work-items");
        upload(admin.get("/api/exports/schedule.xml").response().asByteArray(), "dryRun", "true")
                .is(200);
    }

    @Test
    void aRefusalNamesItsCauseAndStoresNothing() throws IOException {
        isRefused(upload("Title;Days\nRoof;3"), "not_a_schedule");
        isRefused(upload("<Invoice/>"), "not_a_schedule");
        isRefused(upload(""), "not_a_schedule");
        isRefused(upload(workbook()), "not_a_schedule");
        isRefused(upload(HOUSE.substring(0, HOUSE.length() - 60)), "damaged_schedule");
        isRefused(upload("<!DOCTYPE project [<!ENTITY name 'x'>]>" + HOUSE), "document_type");
        isRefused(upload(gantt("<a>".repeat(70))), "too_deep");
        isRefused(upload(gantt("<!--" + "x".repeat(2_100_000) + "-->")), "too_intricate");
        isRefused(upload(msProject(task(1, "x".repeat(2_100_000), "PT7H30M0S", ""))), "too_intricate");
        isRefused(
                upload(msProject(task(1, "Türen", "PT7H30M0S", "")).getBytes(Charset.forName("windows-1252"))),
                "wrong_encoding");
        isRefused(
                upload(gantt("<task id='1' name='A' start='2027-03-01' duration='1'/>".repeat(26_000))),
                "too_many_items");
        isRefused(upload(gantt("<task id='1' name='A' start='2027-03-01' duration='99999'/>")), "task_out_of_range");
        isRefused(upload(HOUSE, "startOn", "2200-12-30"), "task_out_of_range");
        isRefused(
                upload(msProject(
                        task(1, "A", "PT7H30M0S", link(2, 1, 0, 7)) + task(2, "B", "PT7H30M0S", link(1, 1, 0, 7)))),
                "task_circle");

        assertThat(work()).isEmpty();
        admin.get("/api/settings").has("{calendar: null}");
    }

    @Test
    void aDamagedFileIsReadOrRefusedButNeverCrashes() {
        Random random = new Random(8);
        for (String whole : List.of(
                HOUSE, msProject(task(1, "A", "PT7H30M0S", "") + task(2, "B", "PT15H0M0S", link(1, 1, 4500, 7))))) {
            for (int round = 0; round < 60; round++) {
                String damaged = Pattern.compile("\\d+")
                        .matcher(whole)
                        .replaceAll(number -> random.nextInt(25) > 0
                                ? number.group()
                                : List.of("", "0", "1", "2", "-1", "2147483647", "x")
                                        .get(random.nextInt(7)));
                assertThat(upload(damaged, "dryRun", "true").response().statusCode())
                        .as(damaged)
                        .isIn(200, 400);
            }
        }
    }

    private static void isRefused(Answer answer, String code) {
        answer.isRefused(400, "IMPORT_REFUSED").has("{error: {details: {problems: [{code: '%s'}]}}}", code);
    }

    private List<String> work() {
        return admin.get("/api/work-items?sortBy=start_date&sortOrder=asc")
                .texts("items.collect { [it.title, it.startDate, it.endDate, it.status].join(' ') }");
    }

    private Answer upload(String file, String... field) {
        return upload(file.getBytes(StandardCharsets.UTF_8), field);
    }

    private Answer upload(byte[] file, String... field) {
        var request = member.request().multiPart("file", "plan.bin", file);
        return new Answer(
                (field.length == 0 ? request : request.multiPart(field[0], field[1])).post("/api/imports/schedule"));
    }

    private static byte[] workbook() throws IOException {
        try (POIFSFileSystem parts = new POIFSFileSystem()) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            parts.createDocument(new ByteArrayInputStream(new byte[10]), "Workbook");
            parts.writeFilesystem(bytes);
            return bytes.toByteArray();
        }
    }

    private static String gantt(String tasks) {
        return """
                <project name="House" version="3.3"><calendars>
                <day-types><default-week sun="1" mon="0" tue="0" wed="0" thu="0" fri="0" sat="1"/></day-types>
                <date year="2027" month="3" date="3" type="HOLIDAY">Fair</date>
                </calendars><tasks>%s</tasks></project>""".formatted(tasks);
    }

    /** Its day has seven and a half hours. */
    private static String msProject(String tasks) {
        return "<Project xmlns='http://schemas.microsoft.com/project'><MinutesPerDay>450</MinutesPerDay><Tasks>" + tasks
                + "</Tasks></Project>";
    }

    private static String task(int id, String name, String duration, String more) {
        return """
                <Task><UID>%d</UID><ID>%d</ID><Name>%s</Name><OutlineLevel>1</OutlineLevel><Start>2027-03-01T08:00:00</Start>
                <Finish>2027-03-02T17:00:00</Finish><Duration>%s</Duration>%s</Task>""".formatted(id, id, name, duration, more);
    }

    private static String link(int from, int type, int tenthsOfMinutes, int format) {
        return "<PredecessorLink><PredecessorUID>%d</PredecessorUID><Type>%d</Type><LinkLag>%d</LinkLag><LagFormat>%d</LagFormat></PredecessorLink>"
                .formatted(from, type, tenthsOfMinutes, format);
    }
}
