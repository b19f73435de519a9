package cornerstone.plan.planner;

import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NewDayTest extends ApiTest {
    @Test
    void theFirstReadOfANewDayIsRolledForward() {
        String dig = job("Dig", 2);
        admin.get("/api/timeline").has("{finish: d+2}");
        clock.advance(Duration.ofDays(3));
        admin.get("/api/work-items/" + dig)
                .has("{startDate: d+3, endDate: d+5, updatedAt: '2027-01-11T09:00:00.000Z'}");
        admin.get("/api/timeline").has("{today: d+3, finish: d+5}");
    }

    @Test
    void midnightIsThatOfTheSite() {
        admin.patch("/api/settings", "{timeZone: 'Pacific/Auckland'}").is(200);
        job("Dig", 2);
        clock.set(Instant.parse("2027-01-11T10:59:59Z"));
        admin.get("/api/timeline").has("{today: d+0, workItems: [{startDate: d+0}]}");
        clock.advance(Duration.ofSeconds(1));
        admin.get("/api/timeline").has("{today: d+1, workItems: [{startDate: d+1}]}");
    }
}
