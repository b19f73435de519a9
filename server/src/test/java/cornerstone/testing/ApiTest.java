package cornerstone.testing;

import cornerstone.account.login.FailedLogins;
import jakarta.inject.Inject;
import java.sql.SQLException;
import org.junit.jupiter.api.BeforeEach;

/** A test over HTTP. Each starts on a fresh installation, on Monday 11 January 2027. */
public abstract class ApiTest {
    @Inject
    protected TestClock clock;

    @Inject
    protected Installation installation;

    protected final Caller stranger = new Caller(null);
    protected Caller admin;
    protected Caller member;
    protected String adminId;
    protected String memberId;

    @BeforeEach
    protected void startAfresh() throws SQLException {
        clock.set(TestClock.START);
        FailedLogins.forgetAll();
        var accounts = installation.reset();
        adminId = accounts.get(0).id();
        admin = new Caller(accounts.get(0).token());
        memberId = accounts.get(1).id();
        member = new Caller(accounts.get(1).token());
    }

    /** Creates a record and answers the id that stands at {@code idPath} in the answer. */
    protected String created(String path, String idPath, String fields, Object... values) {
        return admin.post(path, fields, values).is(201).text(idPath);
    }

    protected String area(String name, String parentId) {
        return created(
                "/api/areas",
                "area.id",
                "{name: '%s', parentId: %s}",
                name,
                parentId == null ? null : "'" + parentId + "'");
    }

    protected String vendor(String name) {
        return created("/api/vendors", "vendor.id", "{name: '%s'}", name);
    }

    protected String purchase(String fields, Object... values) {
        return created("/api/household-items", "householdItem.id", fields, values);
    }

    protected String milestone(String fields, Object... values) {
        return created("/api/milestones", "id", fields, values);
    }

    /** Creates a work item and answers its id. */
    protected String workItem(String fields, Object... values) {
        return created("/api/work-items", "id", fields, values);
    }

    protected String job(String title, int days) {
        return workItem("{title: '%s', durationDays: %d}", title, days);
    }

    protected Answer restoreLast() {
        return admin.post("/api/trash/" + admin.get("/api/trash").text("items[0].id") + "/restore");
    }

    protected void follows(String successor, String predecessor) {
        admin.post("/api/work-items/" + successor + "/dependencies", "{predecessorId: '%s'}", predecessor)
                .is(201);
    }
}
