package cornerstone.upkeep.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RehearsalTest extends DemoTestBase {
    @Inject
    Rehearsal rehearsal;

    @Test
    void isRefusedNothingAndEndsWithItsWorkItemInTheTrash() throws IOException {
        loadDemo();
        rehearsal.play();
        assertThat(admin.get("/api/trash").is(200).response().asString()).contains("Sweep");
    }
}
