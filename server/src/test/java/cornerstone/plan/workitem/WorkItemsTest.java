package cornerstone.plan.workitem;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class WorkItemsTest extends ApiTest {
    private static final String ITEMS = "/api/work-items";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            description: null                                                    | d+0  | d+0
            startDate: d-6, durationDays: 2                                      | d+0  | d+2
            startDate: d-4, endDate: d+11                                        | d+0  | d+11
            startDate: d+3, durationDays: 2, startAfter: d+7                     | d+7  | d+9
            startDate: d+9, durationDays: 2, startBefore: d+7                    | d+9  | d+11
            status: 'in_progress', actualStartDate: d-9, durationDays: 4         | d-9  | d+0
            status: 'completed', startDate: d-40, endDate: d-30, durationDays: 10 | d-40 | d-30
            actualEndDate: d-30                                                  | d-30 | d-30
            actualEndDate: d-30, durationDays: 4                                 | d-34 | d-30
            """)
    void aNewItemIsScheduledAtOnce(String fields, String start, String end) {
        member.post(ITEMS, "{title: 'Job', %s}", fields)
                .is(201)
                .has("{startDate: %s, endDate: %s, createdBy: {displayName: 'Member'}}", start, end);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            status: 'in_progress'                        | d+0  | null | d+0 | d+15
            status: 'completed'                          | d+0  | d+0  | d+0 | d+0
            status: 'completed', actualEndDate: d-3      | d-3  | d-3  | d-3 | d-3
            status: 'completed', actualStartDate: d+2    | d+2  | d+2  | d+2 | d+2
            status: 'in_progress', actualStartDate: null | null | null | d+5 | d+15
            """)
    void aNewStatusNotesTheActualDates(String change, String began, String ended, String start, String end) {
        String id = workItem("{title: 'Job', startDate: d+5, endDate: d+15}");
        member.patch(ITEMS + "/" + id, "{%s}", change)
                .is(200)
                .has("{actualStartDate: %s, actualEndDate: %s, startDate: %s, endDate: %s}", began, ended, start, end);
    }

    @Test
    void goingBackClearsNothingAndCreatingFillsInNothing() {
        String item = ITEMS + "/" + workItem("{title: 'Job', status: 'in_progress'}");
        admin.patch(item, "{status: 'completed'}").has("{actualStartDate: null, actualEndDate: d+0}");
        admin.patch(item, "{status: 'not_started'}").has("{actualEndDate: d+0}");
    }

    @Test
    void anItemWithADurationMovesAsAWhole() {
        admin.patch(ITEMS + "/" + job("Job", 5), "{startDate: d+20}").is(200).has("{startDate: d+20, endDate: d+25}");
        String done = workItem("{title: 'Done', status: 'completed', startDate: d-40, durationDays: 10}");
        admin.patch(ITEMS + "/" + done, "{durationDays: 12}").has("{startDate: d-40, endDate: d-28}");
    }

    @Test
    void reversedDatesAreJudgedTogetherWithTheStoredOnes() {
        String item = ITEMS + "/" + workItem("{title: 'Job', startDate: d+5, endDate: d+15, startAfter: d+2}");
        admin.patch(item, "{title: 'Lost', startDate: d+16}").isInvalid("/startDate", "start_after_end");
        admin.patch(item, "{startBefore: d+1}").isInvalid("/startBefore", "start_window_reversed");
        admin.patch(item, "{actualStartDate: d-1, actualEndDate: d-2}")
                .isInvalid("/actualEndDate", "actual_dates_reversed");
        admin.get(item).has("{title: 'Job', startDate: d+5}");
    }

    @Test
    void onlyAnAdminDeletes() {
        String item = ITEMS + "/" + job("Job", 1);
        member.delete(item).isRefused(403, "FORBIDDEN");
        admin.delete(item).is(204);
        admin.get(item).isRefused(404, "NOT_FOUND");
    }

    @Test
    void theListIsNewestFirstAndPaged() {
        Stream.of("A", "B", "C", "D", "E").forEach(title -> job(title, 1));
        admin.get(ITEMS + "?pageSize=2&page=2")
                .has(
                        "{items: [{title: 'C'}, {title: 'B'}], pagination: {page: 2, pageSize: 2, totalItems: 5, totalPages: 3}}");
        admin.get(ITEMS + "?page=2147483647").has("{items: [], pagination: {totalItems: 5, totalPages: 1}}");
        admin.get(ITEMS + "?status=completed").has("{items: [], pagination: {totalItems: 0, totalPages: 0}}");
    }

    @Test
    void searchAndSortAreBlindToCaseAndTakeEveryCharacterLiterally() {
        Stream.of("Zinc", "Öltank", "attic", "100% dry").forEach(title -> job(title, 1));
        workItem("{title: 'Pipes', description: 'Heizöl a\\\\b'}");
        assertThat(titles("sortBy=title&sortOrder=asc"))
                .containsExactly("100% dry", "attic", "Öltank", "Pipes", "Zinc");
        assertThat(titles("q=öl")).containsExactly("Pipes", "Öltank");
        assertThat(titles("q=%")).containsExactly("100% dry");
        assertThat(titles("q=a\\b")).containsExactly("Pipes");
        assertThat(titles("q=")).hasSize(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/work-items?pageSize=100", "/api/timeline"})
    void aReadTakesAsManyStatementsFor300RowsAsFor3(String path) {
        Stream.of("A", "B", "C").forEach(title -> job(title, 1));
        long few = installation.statementsOf(() -> admin.get(path).is(200));
        installation.execute("""
                with recursive n(i) as (select 1 union all select i + 1 from n where i < 297)
                insert into work_items (id, title, status, start_date, end_date, created_at, updated_at)
                select i, title, status, start_date, end_date, created_at, updated_at from n, work_items where title = 'A'
                """);
        assertThat(installation.statementsOf(() -> admin.get(path).is(200))).isEqualTo(few);
    }

    private List<String> titles(String query) {
        return admin.get(ITEMS + "?" + query).is(200).texts("items.title");
    }
}
