package cornerstone.exchange.movingin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cornerstone.account.secret.Tokens;
import cornerstone.platform.config.CannotStartException;
import cornerstone.platform.config.Configuration;
import cornerstone.testing.ApiTest;
import cornerstone.testing.TestPictures;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class MovingInTest extends ApiTest {
    private static final String BILL = """
            insert into work_item_budgets (id, work_item_id, planned_amount) values ('bricks', 'walls', 600), ('tiles', 'roof', 300);
            insert into invoices (id, invoice_number, amount, status) values ('bill', 'R-1', 1000, '%s');
            insert into invoice_budget_lines (id, invoice_id, work_item_budget_id, itemized_amount)
            values ('a', 'bill', 'bricks', 600), ('b', 'bill', 'tiles', 300);
            """;

    @Inject
    MoveIn moveIn;

    @Inject
    Configuration configuration;

    @TempDir
    Path folder;

    @Test
    void aHouseThatBeganHereHasNoReportAndOnlyAdminsMayAsk() throws IOException {
        admin.get("/api/moving-in").is(200).has("{report: null}");
        member.get("/api/moving-in").is(403);
        assertThat(installation.column("pragma application_id", "application_id"))
                .containsExactly("1129467475");
    }

    @Test
    void recordsKeepTheirIdsAndLeaveNoTraceInHistoryOrDiary() throws Exception {
        moveIn("""
                insert into areas (id, name, parent_id) values ('bath', 'Bath', 'floor'), ('floor', 'Floor', null);
                insert into vendor_contacts (id, vendor_id, name) values ('c', 'mason', 'Office');
                insert into work_item_dependencies (predecessor_id, successor_id, lead_lag_days) values ('walls', 'roof', 2);
                insert into milestones (id, title, target_date) values (2, 'Tight', '2027-01-12'), (7, 'Deleted', '2027-01-12');
                delete from milestones where id = 7;
                insert into milestone_work_items values (2, 'roof');
                insert into household_item_deps values ('sofa', 'milestone', '2');
                insert into work_item_budgets (id, work_item_id, planned_amount, budget_category_id, budget_source_id)
                values ('bricks', 'walls', 10, 'bc-household-items', 'own');
                insert into invoices (id, amount, status) values ('bill', 20, 'pending');
                insert into invoice_budget_lines (id, invoice_id, work_item_budget_id, itemized_amount) values ('a', 'bill', 'bricks', 20)""");

        admin.get("/api/work-items/roof").has("""
                {startDate: '2027-01-23', endDate: '2027-01-28', createdBy: {id: 'owner'},
                 createdAt: '2026-03-09T14:05:00.000Z', updatedAt: '2026-03-10T08:00:00.250Z'}""");
        assertThat(values("id || '<' || parent_id", "areas where parent_id is not null"))
                .containsExactly("bath<floor");
        assertThat(values("last_name", "contacts")).containsExactly("Office");
        assertThat(values("milestone_id", "household_dependencies")).containsExactly("2");
        assertThat(values("budget_source_id", "budget_lines")).containsExactly("discretionary-system");
        assertThat(values("name", "budget_sources")).containsExactly("Own funds", "Loan");
        assertThat(values("entity_id", "history")).isEmpty();
        assertThat(values("id", "diary_entries")).isEmpty();
        assertThat(findings("changed")).isEmpty();
        assertThat(admin.get("/api/moving-in").text("report.arrivals.find {it.cargo == 'work_items'}.count"))
                .isEqualTo("2");
        assertThat(milestone("{title: 'Next', targetDate: '2027-05-01'}")).isEqualTo("8");
    }

    @Test
    void peopleKeepTheirWaysIn() throws Exception {
        moveIn("""
                insert into users (id, email, display_name, dav_token, deactivated_at, password_hash, oidc_subject) values
                    ('gone', 'B@example.com', 'Gone', 'old-token', '2026-04-01 10:00:00', null, null),
                    ('here', 'b@example.com', 'Here', 'phone-token', null, '$scrypt$stored', 'subject');
                insert into user_preferences (user_id, key, value) values ('owner', 'cards', '[ "a" ]')""");

        assertThat(values("email", "users")).containsExactly("owner@example.com", "B+2@example.com", "b@example.com");
        assertThat(values("password_hash || oidc_subject", "users where id = 'here'"))
                .containsExactly("$scrypt$storedsubject");
        assertThat(values("user_id || token_hash || created_at", "dav_tokens"))
                .containsExactly("here" + Tokens.digest("phone-token") + "2026-03-10T08:00:00.250Z");
        assertThat(values("value", "preferences")).containsExactly("[ \"a\" ]");
        assertThat(findings("to_check")).containsExactly("address_changed|Gone|B@example.com|B+2@example.com");
    }

    @Test
    void builtInListsStayAsTheirOwnersLeftThem() throws Exception {
        moveIn("""
                insert into trades (id, name, translation_key) values
                    ('trade-hvac', 'HVAC', 'trades.hvac'), ('trade-masonry', 'Rohbau', 'trades.masonry'), ('x', 'Öfen', null), ('y', 'ÖFEN', null);
                delete from household_item_categories;
                insert into household_item_categories (id, name, translation_key) values ('hic-outdoor', 'Outdoor', 'householdItemCategories.outdoor')""");

        assertThat(values("concat_ws('|', name, translation_key)", "trades"))
                .containsExactly("HVAC|trades.hvac", "Rohbau", "Öfen", "ÖFEN (2)");
        assertThat(values("translation_key", "household_categories"))
                .containsExactly("householdItemCategories.other", "householdItemCategories.outdoor");
        assertThat(findings("changed"))
                .containsExactly("name_changed|ÖFEN (2)|ÖFEN|ÖFEN (2)", "built_in_restored|Other");
    }

    @Test
    void amountsAreRoundedAsWrittenAndEarlyGrossAmountsBecomeNet() throws Exception {
        moveIn("""
                insert into work_item_budgets (id, work_item_id, planned_amount, includes_vat, quantity) values
                    ('half', 'walls', 1.005, null, null), ('gross', 'walls', 119, 0, 2), ('typed', 'roof', 238, 0, null);
                insert into household_item_budgets (id, household_item_id, planned_amount, includes_vat) values ('sofa', 'sofa', 10.005, 1)""");

        assertThat(values("concat_ws('|', planned_amount, includes_vat, vat_rate)", "budget_lines"))
                .containsExactly("101|1|19", "10000|0|19", "23800|0|19", "1001|1|19");
        assertThat(findings("to_check")).containsExactly("vat_perhaps_twice|Roof|23800");
        assertThat(findings("totals")).containsExactly("net_lines||33800");
    }

    @Test
    void laterReleasesBringNetAmountsLinesWithoutWorkAndSettings() throws Exception {
        moveIn(OldHouse.newest("""
                insert into _migrations (name) values ('0050_future.sql');
                insert into app_settings values ('household_name', 'The owners');
                insert into work_item_budgets (id, description, planned_amount, includes_vat, quantity) values ('net', 'Skip', 119, 0, 2)"""));

        assertThat(values("planned_amount", "budget_lines")).containsExactly("11900");
        admin.get("/api/settings").has("{ownerName: 'The owners', address: null, vatRate: 19}");
        assertThat(findings("to_check"))
                .containsExactly("unknown_migration|0050_future.sql", "line_without_item|Not yet assigned: Skip");
    }

    @Test
    void whatWeRefuseIsMendedAndNamed() throws Exception {
        moveIn(BILL.formatted("pending") + """
                update invoices set amount = 700, date = '2026-02-30', due_date = '2026-01-01';
                update work_items set status = 'blocked' where id = 'roof';
                insert into subsidy_programs (id, name, reduction_type, reduction_value, application_deadline) values ('s', 'Grant', 'percentage', 5000, 'soon');
                insert into milestones (id, title, target_date) values (1, 'Tight', '2027-03-01');
                insert into milestone_work_items values (1, 'roof');
                insert into work_item_milestone_deps values (1, 'walls');
                insert into work_item_dependencies (predecessor_id, successor_id) values ('walls', 'roof');
                insert into household_item_deps values ('sofa', 'milestone', '4abc');
                insert into household_item_notes (id, household_item_id, content) values ('n', 'sofa', 'Green');
                insert into document_links (id, entity_type, entity_id, paperless_document_id) values ('d', 'invoice', 'gone', 5)""");

        assertThat(findings("to_check"))
                .containsExactly("circle_opened|Walls|Tight", "itemisation_cut|Mason, R-1|20000");
        assertThat(findings("changed"))
                .containsExactly(
                        "date_changed|Grant|soon",
                        "date_changed|Mason, R-1|2026-02-30|2026-02-28",
                        "date_changed|Mason, R-1|2026-01-01",
                        "value_changed|Roof|blocked|not_started",
                        "value_changed|Grant|5000 %|100 %");
        assertThat(findings("left_out"))
                .containsExactly(
                        "owner_gone|Sofa|household_dependencies",
                        "owner_gone|Paperless-ngx #5|document_links",
                        "purchase_note|Sofa|Green");
        admin.get("/api/timeline").is(200);
        admin.patch("/api/vendors/mason/invoices/bill", "{notes: 'Checked'}").is(200);
    }

    @Test
    void aPlanBeyondTheCalendarIsCutShort() throws Exception {
        moveIn("update work_items set duration_days = 999999999, start_after = '2350-01-01' where id = 'roof'");
        admin.get("/api/work-items/roof").has("{startDate: '2350-01-01', durationDays: null}");
    }

    @Test
    void depositsBecomePaymentsAndARefundACreditNote() throws Exception {
        moveIn(OldHouse.newest(BILL.formatted("claimed") + """
                insert into invoice_deposits (id, amount, status, paid_date, entry_type, budget_source_id) values
                    ('first', 250, 'paid', '2026-05-20', 'deposit', 'loan'), ('second', 100, 'claimed', null, 'deposit', null),
                    ('back', 50, 'paid', '2026-07-01', 'refund', null)"""));

        assertThat(payments())
                .containsExactly(
                        "bill|25000|2026-05-20|0|loan",
                        "bill|10000|2026-06-01|0|2026-06-01",
                        "back|-5000|2026-07-01|0",
                        "bill|65000|2026-05-04|0|2026-05-04");
        assertThat(invoices()).containsExactly("bill|100000|FINAL|PAID", "back|-5000|CREDIT|PAID");
        assertThat(values("amount", "itemisations where invoice_id = 'back'")).containsExactly("-3000", "-1500");
    }

    @Test
    void depositsBeyondTheInvoiceBecomeAProgressInvoice() throws Exception {
        moveIn(
                OldHouse.newest(
                        BILL.formatted("paid")
                                + "insert into invoice_deposits (id, amount, status) values ('later', 400, 'pending'), ('first', 800, 'paid')"));

        assertThat(invoices()).containsExactly("bill|100000|FINAL|PENDING", "later|20000|PROGRESS|PENDING");
        assertThat(payments())
                .containsExactly("bill|80000|2026-06-01|0", "bill|20000|2026-06-01|1", "later|20000|2026-06-01|1");
    }

    @Test
    void soDoesADepositOnAQuotation() throws Exception {
        moveIn(OldHouse.newest(BILL.formatted("quotation")
                + "insert into invoice_deposits (id, amount, status) values ('down', 100, 'paid')"));

        assertThat(invoices()).containsExactly("bill|100000|FINAL|QUOTATION", "down|10000|PROGRESS|PAID");
        assertThat(values("amount", "itemisations where invoice_id = 'down'")).containsExactly("6000", "3000");
    }

    @Test
    void theDiaryKeepsSignaturesAndGetsWordsWhereItHadNone() throws Exception {
        moveIn(OldHouse.newest(BILL.formatted("pending") + """
                insert into invoice_deposits (id, amount, status) values ('down', 100, 'paid');
                insert into diary_entries (id, entry_type, body, metadata, status) values
                    ('signed', 'site_visit', 'Öl', '{"signatures":[{"signerName":"A","signatureDataUrl":"data:image/png;base64,AA"}]}', 'saved'),
                    ('false', 'issue', 'Crack', '{"signatures":[1]}', 'saved'), ('draft', 'daily_log', '', 'null', 'draft');
                insert into diary_entries (id, entry_type, body, metadata, source_entity_type, source_entity_id) values ('news', 'invoice_status', '',
                    '{"event":"status_changed","from":"pending","to":"paid","subjectLabel":"R-1"}', 'invoice_deposit', 'down')"""));

        admin.get("/api/diary-entries/signed")
                .has("{isSigned: true, metadata: {signatures: [{signatureDataUrl: 'data:image/png;base64,AA'}]}}");
        admin.get("/api/diary-entries?q=öl").has("{items: [{id: 'signed'}]}");
        admin.get("/api/diary-entries/false").has("{isSigned: false, metadata: {signatures: []}}");
        admin.get("/api/diary-entries/draft").has("{body: 'Draft', metadata: null}");
        admin.get("/api/diary-entries/news").has("""
                {title: 'R-1', body: 'R-1 went from pending to paid.', sourceEntityType: 'invoice', sourceEntityId: 'bill',
                 metadata: {from: 'pending', previousValue: 'pending', newValue: 'paid'}}""");
    }

    @Test
    void photosAreJudgedByTheirFiles() throws Exception {
        byte[] jpeg = TestPictures.jpeg(1400, 1600);
        OldHouse house = new OldHouse(folder);
        house.photo("kept/original.heic", jpeg);
        house.photo("kept/annotated.png", TestPictures.png(70, 80));
        house.photo("broken/original.jpg", new byte[] {1, 2, 3});
        house.photo("stray/original.jpg", jpeg);
        moveIn(OldHouse.newest("""
                insert into photos (id, original_filename, mime_type, width, height, annotated_at) values ('kept', 'a.heic', 'image/heic', 1600, 1400, 'then');
                insert into photos (id, original_filename, entity_type) values
                    ('broken', 'b.jpg', 'work_item'), ('missing', 'c.jpg', 'work_item'), ('stray', 'd.jpg', 'room')"""));

        admin.get("/api/photos?entityType=work_item&entityId=walls")
                .has("{photos: [{id: 'kept', mimeType: 'image/jpeg', width: 1400, height: 1600}]}");
        assertThat(admin.get("/api/photos/kept/original").response().asByteArray())
                .isEqualTo(jpeg);
        assertThat(TestPictures.describe(
                        admin.get("/api/photos/kept/file").response().asByteArray()))
                .startsWith("70");
        admin.get("/api/photos/kept/thumbnail").is(200);
        assertThat(findings("left_out"))
                .containsExactly("photo_file|b.jpg|broken", "photo_file|c.jpg|missing", "owner_gone|d.jpg|photos");
        assertThat(configuration.photoFolder().resolve("stray")).doesNotExist();
    }

    @Test
    void anInterruptedConversionStartsOverAndAFinishedOneDoesNot() throws Exception {
        Handover handover = handOver("");
        installation.execute(
                "create trigger power_cut before insert on moving_in begin select raise(abort, 'power cut'); end");
        assertThatThrownBy(() -> moveIn.finish(handover))
                .isInstanceOf(CannotStartException.class)
                .hasMessageContaining("tries again");
        assertThat(values("id", "work_items")).isEmpty();

        installation.execute("drop trigger power_cut");
        Path marker = folder.resolve("moving-in.converting");
        String name = Files.readString(marker);
        moveIn.finish(handover);
        Files.writeString(marker, name);
        moveIn.finish(handover);

        assertThat(values("id", "work_items")).containsExactly("walls", "roof");
        assertThat(findings("left_out")).isEmpty();
        assertThat(marker).doesNotExist();
    }

    private void moveIn(String rows) throws IOException, SQLException {
        moveIn.finish(handOver(rows));
        admin = installation.signIn("owner");
    }

    private Handover handOver(String rows) throws IOException, SQLException {
        installation.execute("delete from users");
        OldHouse house = new OldHouse(folder);
        house.write(rows);
        Handover handover = new Handover(house.configuration());
        handover.prepare(clock.instant());
        return handover;
    }

    private List<String> findings(String part) {
        return values("concat_ws('|', lower(remark), name, was, became, amount)", "moving_in_findings").stream()
                .filter(line -> Remark.valueOf(
                                line.substring(0, line.indexOf('|')).toUpperCase(Locale.ROOT))
                        .part()
                        .name()
                        .equalsIgnoreCase(part))
                .toList();
    }

    private List<String> invoices() {
        return values("concat_ws('|', id, amount, kind, status)", "invoices");
    }

    private List<String> payments() {
        return values("concat_ws('|', invoice_id, amount, date, planned, budget_source_id, claimed_on)", "payments");
    }

    private List<String> values(String value, String from) {
        return installation.column("select " + value + " as found from " + from + " order by rowid", "found");
    }
}
