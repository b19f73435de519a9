package cornerstone.project.area;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AreasTest extends ApiTest {
    private String house;
    private String floor;
    private String kitchen;

    @BeforeEach
    void aHouse() {
        house = area("House", null);
        floor = area("Ground floor", house);
        kitchen = area("Küche", floor);
    }

    @Test
    void namesDifferAmongSiblingsInMoreThanCase() {
        admin.post("/api/areas", "{name: 'KÜCHE', parentId: '%s'}", floor).isRefused(409, "CONFLICT");
        String outside = area("küche", null);
        admin.patch("/api/areas/" + kitchen, "{parentId: null}").is(409);
        admin.patch("/api/areas/" + outside, "{name: 'KÜCHE'}").is(200);
        assertThat(admin.get("/api/areas?search=kü").texts("areas.id")).hasSize(2);
        assertThat(admin.get("/api/areas?search=%").texts("areas")).isEmpty();
    }

    @Test
    void anAreaCannotMoveIntoItself() {
        admin.patch("/api/areas/" + house, "{parentId: '%s'}", kitchen).isInvalid("/parentId", "inside_itself");
        admin.patch("/api/areas/" + house, "{parentId: '%s'}", house).isInvalid("/parentId", "inside_itself");
    }

    @Test
    void aFilterTakesInEverythingBelowAnArea() {
        workItem("{title: 'Units', areaId: '%s'}", kitchen);
        workItem("{title: 'Permit'}");
        admin.get("/api/work-items?areaId=" + house)
                .has("{items: [{area: {name: 'Küche', ancestors: [{name: 'House'}, {name: 'Ground floor'}]}}]}");
        admin.get("/api/work-items?areaId=__none__,unknown").has("{items: [{title: 'Permit'}]}");
        admin.get("/api/work-items?areaId=__none__, " + floor).has("{pagination: {totalItems: 2}}");
    }

    @Test
    void deletingTakesTheSubtreeUnlessSomethingLiesInIt() {
        String oven = purchase("{name: 'Oven', areaId: '%s'}", kitchen);
        admin.delete("/api/areas/" + house).isRefused(409, "AREA_IN_USE");
        admin.delete("/api/household-items/" + oven).is(204);
        member.delete("/api/areas/" + house).is(403);
        admin.delete("/api/areas/" + house).is(204);
        admin.get("/api/areas").has("{areas: []}");
    }
}
