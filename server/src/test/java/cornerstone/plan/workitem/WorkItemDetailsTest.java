package cornerstone.plan.workitem;

import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WorkItemDetailsTest extends ApiTest {
    private String item;

    @BeforeEach
    void aJob() {
        item = "/api/work-items/" + job("Tiling", 3);
    }

    @Test
    void workGoesToAPersonOrAVendor() {
        String tiler = vendor("Tiler");
        admin.patch(item, "{assignedUserId: '%s'}", memberId).has("{assignedUser: {displayName: 'Member'}}");
        admin.patch(item, "{assignedVendorId: '%s'}", tiler).isInvalid("/assignedVendorId", "assigned_twice");
        admin.patch(item, "{areaId: ''}").isInvalid("/areaId", "unknown_reference");

        admin.delete("/api/users/" + memberId).is(204);
        admin.patch(item, "{title: 'Tiles', assignedUserId: '%s'}", memberId).is(200);
        admin.post("/api/work-items", "{title: 'More', assignedUserId: '%s'}", memberId)
                .isInvalid("/assignedUserId", "unknown_reference");

        admin.patch(item, "{assignedUserId: null, assignedVendorId: '%s', phase: ' Finishes '}", tiler)
                .is(200);
        admin.get("/api/work-items?assignedVendorId=" + tiler)
                .has("{items: [{assignedVendor: {name: 'Tiler', trade: null}, phase: 'Finishes'}]}");
        admin.get("/api/work-items/phases").has("{phases: ['Finishes']}");
        admin.delete("/api/vendors/" + tiler).is(204);
        admin.get(item).has("{assignedVendor: null}");
    }

    @Test
    void aNoteIsChangedByItsAuthorOrAnAdmin() {
        String admins = item + "/notes/" + created(item + "/notes", "id", "{content: 'First'}");
        String members = item + "/notes/"
                + member.post(item + "/notes", "{content: ' Second '}").is(201).text("id");
        admin.get(item + "/notes")
                .has("{notes: [{content: 'Second', createdBy: {displayName: 'Member'}}, {content: 'First'}]}");
        member.patch(admins, "{content: 'Mine now'}").isRefused(403, "FORBIDDEN");
        member.patch(members, "{content: 'Mended'}").has("{content: 'Mended'}");
        admin.delete(members.replace(item, "/api/work-items/" + job("Other", 1)))
                .is(404);
        admin.delete(members).is(204);
    }

    @Test
    void subtasksAreAppendedAndReorderedAsAWhole() {
        String seal = created(item + "/subtasks", "id", "{title: 'Seal', sortOrder: 4}");
        String grout = admin.post(item + "/subtasks", "{title: 'Grout', isCompleted: true}")
                .has("{sortOrder: 5, isCompleted: false}")
                .text("id");
        member.patch(item + "/subtasks/" + seal, "{isCompleted: true}").is(200);
        member.patch(item + "/subtasks/reorder", "{subtaskIds: ['%s', '%1$s']}", seal)
                .isInvalid("/subtaskIds", "incomplete_order");
        member.patch(item + "/subtasks/reorder", "{subtaskIds: ['%s', '%s']}", grout, seal)
                .is(200);
        admin.get(item)
                .has("{subtasks: [{title: 'Grout', sortOrder: 0}, {title: 'Seal', sortOrder: 1, isCompleted: true}]}");
    }
}
