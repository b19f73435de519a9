package cornerstone.plan.dependency;

import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DependenciesTest extends ApiTest {
    private String slab;
    private String walls;

    @BeforeEach
    void wallsFollowTheSlab() {
        slab = job("Slab", 10);
        walls = job("Walls", 20);
        follows(walls, slab);
    }

    @Test
    void aLongerPredecessorOrALeadMovesWhatFollows() {
        admin.patch(item(slab), "{durationDays: 14}")
                .has("{dependencies: {predecessors: [], successors: [{workItem: {startDate: d+14}}]}}");
        member.patch(links(walls) + "/" + slab, "{leadLagDays: -3}")
                .is(200)
                .has("{dependencyType: 'finish_to_start', leadLagDays: -3}");
        admin.get(item(walls)).has("{startDate: d+11, endDate: d+31}");
    }

    @Test
    void anItemThatLosesItsLastPredecessorStaysWhereItIs() {
        member.delete(links(walls) + "/" + slab).is(204);
        admin.get(item(walls)).has("{startDate: d+10, dependencies: {predecessors: []}}");
        member.delete(links(walls) + "/" + slab).is(404);
    }

    @Test
    void deletingOneOfTwoPredecessorsReschedulesAtOnce() {
        String permit = job("Permit", 20);
        follows(walls, permit);
        admin.delete(item(permit)).is(204);
        admin.get(item(walls)).has("{startDate: d+10}");
    }

    @Test
    void anItemWithoutADurationKeepsItsLength() {
        String drains = workItem("{title: 'Drains', startDate: d+5, endDate: d+15}");
        follows(drains, job("Trench", 8));
        admin.get(item(drains)).has("{startDate: d+8, endDate: d+18}");
    }

    @Test
    void aCycleIsRefusedWithItsNamesAndChangesNothing() {
        String roof = job("Roof", 8);
        follows(roof, walls);
        admin.post(links(slab), "{predecessorId: '%s', dependencyType: 'start_to_start'}", roof)
                .isRefused(409, "CONFLICT")
                .has(
                        "{error: {details: {code: 'CIRCULAR_DEPENDENCY', cycle: ['%s', '%s', '%s'], titles: ['Slab', 'Walls', 'Roof']}}}",
                        slab, walls, roof);
        admin.get(links(slab)).has("{predecessors: []}");
    }

    @Test
    void aLinkJoinsTwoDifferentItemsOnce() {
        admin.post(links(walls), "{predecessorId: '%s'}", walls).isInvalid("/predecessorId", "depends_on_itself");
        admin.post(links(walls), "{predecessorId: 'nothing'}").is(404);
        admin.post(links(walls), "{predecessorId: '%s', dependencyType: 'start_to_start'}", slab)
                .is(409)
                .has("{error: {details: {code: 'DUPLICATE_DEPENDENCY'}}}");
        admin.patch(links(slab) + "/" + walls, "{leadLagDays: 1}").is(404);
    }

    @Test
    void nothingIsScheduledPast2400() {
        admin.patch(item(slab), "{startDate: '2200-01-01', durationDays: 36500}")
                .is(200);
        admin.patch(item(walls), "{durationDays: 36500}").is(200);
        admin.patch(links(walls) + "/" + slab, "{leadLagDays: 1000}").isInvalid("/", "beyond_horizon");
        admin.get(links(walls)).has("{predecessors: [{leadLagDays: 0}]}");
    }

    private static String item(String id) {
        return "/api/work-items/" + id;
    }

    private static String links(String id) {
        return item(id) + "/dependencies";
    }
}
