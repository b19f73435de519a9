package cornerstone.account.retry;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import cornerstone.testing.Caller;
import cornerstone.testing.TestClock;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RetriesTest extends ApiTest {
    private static final String ROOF = "{\"title\": \"Roof\", \"name\": \"Roof\"}";

    @Test
    void aRepeatedPostGetsItsAnswerAgainForThirtyDays() {
        String id = send(member, "/api/work-items", ROOF).is(201).text("id");
        clock.set(TestClock.START.plus(Duration.ofDays(29)));
        send(member, "/api/work-items", ROOF).is(201).has("{id: '%s', title: 'Roof'}", id);
        workItemsAre(1);

        clock.set(TestClock.START.plus(Duration.ofDays(30)));
        send(member, "/api/work-items", ROOF).is(201);
        workItemsAre(2);
    }

    @Test
    void aKeyBelongsToOneUserAndRouteAndOnlyOnceItHasSucceeded() {
        send(member, "/api/work-items", "{}").is(400);
        send(member, "/api/work-items", ROOF).is(201);
        send(admin, "/api/work-items", ROOF).is(201);
        send(member, "/api/areas", ROOF).has("{area: {name: 'Roof'}}");
        send(stranger, "/api/work-items", ROOF).is(401);
        workItemsAre(2);
    }

    @Test
    void eightAtOnceMakeOneRecord() {
        List<Integer> statuses = IntStream.range(0, 8)
                .parallel()
                .mapToObj(
                        each -> send(member, "/api/work-items", ROOF).response().statusCode())
                .toList();

        assertThat(statuses).contains(201).isSubsetOf(201, 409);
        workItemsAre(1);
    }

    private Answer send(Caller caller, String path, String body) {
        return new Answer(caller.request()
                .header("Idempotency-Key", "tap-1")
                .contentType("application/json")
                .body(body)
                .post(path));
    }

    private void workItemsAre(int count) {
        member.get("/api/work-items").has("{pagination: {totalItems: %d}}", count);
    }
}
