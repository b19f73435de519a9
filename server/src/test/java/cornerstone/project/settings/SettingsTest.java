package cornerstone.project.settings;

import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class SettingsTest extends ApiTest {
    private static final String SETTINGS = "/api/settings";

    @Test
    void everyoneReadsAndOnlyAnAdminChanges() {
        member.get(SETTINGS).is(200).has("{timeZone: 'UTC', vatRate: 19, calendar: null, ownerName: null}");
        member.patch(SETTINGS, "{vatRate: 7}").is(403);
        admin.patch(
                        SETTINGS,
                        "{calendar: {workingDays: [5, 1, 1], holidayRegion: 'de-bw', closures: [{from: d+1, to: d+2, name: 'Break'}]}}")
                .is(200);
        admin.patch(SETTINGS, "{projectName: 'Home'}")
                .has(
                        "{calendar: {workingDays: [1, 5], holidayRegion: 'DE-BW', closures: [{from: d+1, to: d+2, name: 'Break'}]}}");
        admin.patch(SETTINGS, "{calendar: null}").has("{projectName: 'Home', calendar: null}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            timeZone: 'Mars/Olympus'                                      | /timeZone                 | unknown_zone
            vatRate: 100.5                                                | /vatRate                  | too_large
            calendar: {workingDays: []}                                   | /calendar/workingDays     | too_short
            calendar: {workingDays: [1, 8]}                               | /calendar/workingDays/1   | too_large
            calendar: {workingDays: [1], holidayRegion: 'DE-XX'}          | /calendar/holidayRegion   | unknown_region
            calendar: {workingDays: [1], holidayRegion: ''}               | /calendar/holidayRegion   | unknown_region
            calendar: {workingDays: [1], closures: [{from: d+2, to: d+1}]} | /calendar/closures/0/to  | start_after_end
            """)
    void aBadSettingIsRefusedAtItsField(String fields, String path, String rule) {
        admin.patch(SETTINGS, "{%s}", fields).isInvalid(path, rule);
    }

    @Test
    void aNewVatRateMovesNoExistingCost() {
        String lines = "/api/work-items/" + job("Roof", 1) + "/budgets";
        String line = "{plannedAmount: 100, includesVat: false, budgetSourceId: 'discretionary-system'}";
        admin.post(lines, line).is(201);
        admin.patch(SETTINGS, "{vatRate: 8.1}").is(200);
        admin.post(lines, line).is(201);
        admin.get(lines).has("{budgets: [{grossAmount: 119}, {grossAmount: 108.1}]}");
    }
}
