package cornerstone.upkeep.demo;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.ApiTest;
import cornerstone.testing.Caller;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class DemoHouseTest extends ApiTest {
    @Inject
    DemoHouse house;

    @ParameterizedTest
    @ValueSource(strings = {"2027-01-11", "2028-02-29", "2031-12-28"})
    void isMidwayThroughBuildingOnAnyDay(LocalDate today) {
        clock.set(today.atTime(12, 0).toInstant(ZoneOffset.UTC));
        installation.execute("delete from login_sessions");
        installation.execute("delete from users");

        assertThat(house.loadIfEmpty()).isTrue();

        Caller owner = signIn();
        owner.get("/api/budget/overview")
                .has("{overview: {availableFunds: 545000, expectedCost: 546910.87, unitemizedCost: 684.25}}");
        // With 9,900 of grants, 7,305 is to spare: a little less than the runs stray from their middle.
        assertThat(owner.get("/api/forecast").response().jsonPath().getDouble("chanceWithinFunds"))
                .isBetween(0.7, 0.9);
        JsonPath timeline = owner.get("/api/timeline").is(200).response().jsonPath();
        assertThat(timeline.getList("workItems")).hasSize(62);
        assertThat(LocalDate.parse(timeline.getString("dateRange.earliest")))
                .isBetween(today.minusWeeks(31), today.minusWeeks(29));
        assertThat(LocalDate.parse(timeline.getString("finish"))).isBetween(today.plusMonths(4), today.plusMonths(6));
        assertThat(timeline.getList("milestones.isCompleted")).containsExactly(true, true, false, false, false);
        assertThat(timeline.getList("workItems.findAll { it.status == 'in_progress' }.title"))
                .containsExactlyInAnyOrder(
                        "Water, power and fibre connections",
                        "Electrical first fix",
                        "Plumbing first fix",
                        "Facade insulation");
    }

    @Test
    void leavesAnInstallationInUseAlone() {
        assertThat(house.loadIfEmpty()).isFalse();

        admin.get("/api/work-items").has("{pagination: {totalItems: 0}}");
        assertThat(admin.get("/api/users").texts("users.email")).doesNotContain(DemoHouse.EMAIL);
    }

    private Caller signIn() {
        return new Caller(
                stranger.post("/api/auth/login", "{email: '%s', password: '%s'}", DemoHouse.EMAIL, DemoHouse.PASSWORD)
                        .is(200)
                        .response()
                        .cookie("cornerstone_session"));
    }
}
