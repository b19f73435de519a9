package cornerstone.project.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.account.user.Role;
import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import cornerstone.testing.Caller;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MasksTest extends ApiTest {
    private Caller viewer;
    private String vendor;

    @BeforeEach
    void aFirmCanBeReached() {
        viewer = installation.signIn(installation.addUser(Role.VIEWER, null));
        vendor = created(
                "/api/vendors", "vendor.id", "{name: 'Sparks', phone: '030 5550123', email: 'office@sparks.example'}");
        admin.post("/api/vendors/" + vendor + "/contacts", "{firstName: 'Ada', email: 'ada@sparks.example'}")
                .is(201);
    }

    @Test
    void aViewerSeesThatThereIsAnAddressButNotWhich() {
        viewer.get("/api/vendors/" + vendor).has("""
                {vendor: {name: 'Sparks', phone: '•••', email: '•••@•••', createdBy: {email: '•••@•••'},
                          contacts: [{firstName: 'Ada', phone: null, email: '•••@•••'}]}}""");
        member.get("/api/vendors/" + vendor).has("{vendor: {phone: '030 5550123', email: 'office@sparks.example'}}");
    }

    @Test
    void theOwnAddressStays() {
        viewer.get("/api/users/me").has("{email: 'viewer@example.com'}");
        assertThat(viewer.get("/api/users").texts("users.email"))
                .containsExactlyInAnyOrder("•••@•••", "•••@•••", "viewer@example.com");
    }

    @Test
    void aCachedAnswerIsMaskedToo() {
        workItem("{title: 'Wiring', assignedUserId: '%s'}", memberId);
        for (int time = 0; time < 2; time++) {
            viewer.get("/api/work-items").has("{items: [{assignedUser: {email: '•••@•••'}}]}");
            member.get("/api/work-items").has("{items: [{assignedUser: {email: 'member@example.com'}}]}");
        }
    }

    @Test
    void theHistoryHidesOldAndNewValues() {
        admin.patch("/api/vendors/" + vendor, "{name: 'Sparks Ltd', phone: '030 5550199', email: null}")
                .is(200);
        viewer.get("/api/history?pageSize=1&entityType=vendor&entityId=" + vendor)
                .has("""
                {items: [{user: {email: '•••@•••'}, changes: [
                    {field: 'name', from: 'Sparks', to: 'Sparks Ltd'},
                    {field: 'phone', from: '•••', to: '•••'},
                    {field: 'email', from: '•••@•••', to: null}]}]}""");
    }

    @Test
    void aSearchDoesNotSpellThemOut() {
        viewer.get("/api/vendors?q=5550123").has("{vendors: []}");
        viewer.get("/api/vendors?q=office").has("{vendors: []}");
        viewer.get("/api/users?q=example.com").has("{users: []}");
        assertThat(viewer.get("/api/users?q=Member").texts("users.displayName")).containsExactly("Member");
    }

    @Test
    void everythingElseIsWhatAMemberReads() {
        admin.post(
                        "/api/work-items/" + job("Wiring \\u00e4", 2) + "/budgets",
                        "{plannedAmount: 12345678.9, budgetSourceId: '%s'}",
                        admin.get("/api/budget-sources").text("budgetSources[0].id"))
                .is(201);
        for (String path : List.of("/api/budget/overview", "/api/budget/tree", "/api/timeline")) {
            Answer answer = viewer.get(path).is(200);
            assertThat(answer.response().asString())
                    .isEqualTo(member.get(path).response().asString());
            assertThat(answer.header("Content-Type")).startsWith("application/json");
        }
    }
}
