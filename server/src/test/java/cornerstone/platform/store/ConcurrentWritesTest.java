package cornerstone.platform.store;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ConcurrentWritesTest extends ApiTest {
    @Test
    void sixteenClientsWriteAtOnceAndNoneIsLockedOut() throws Exception {
        Callable<String> client = () -> {
            String first = job("Dig", 2);
            follows(job("Pour", 3), first);
            admin.patch("/api/work-items/" + first, "{durationDays: 5}").is(200);
            return admin.get("/api/timeline").is(200).text("finish");
        };
        var pool = Executors.newFixedThreadPool(16);
        try {
            for (Future<String> finish : pool.invokeAll(Collections.nCopies(32, client))) {
                assertThat(finish.get()).isEqualTo("2027-01-19");
            }
        } finally {
            pool.shutdown();
        }
        admin.get("/api/work-items").has("{pagination: {totalItems: 64}}");
    }
}
