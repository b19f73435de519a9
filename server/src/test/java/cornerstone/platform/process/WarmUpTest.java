package cornerstone.platform.process;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.budget.report.BudgetOverview;
import cornerstone.plan.timeline.Timeline;
import cornerstone.platform.revision.Revision;
import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WarmUpTest extends ApiTest {
    @Inject
    Event<WarmingUp> features;

    @Inject
    Revision revision;

    @Test
    void theFirstPagesAreWorkedOutWithNobodySignedInAndNothingChanged() {
        job("Dig", 2);
        String before = revision.current();
        List<Object> answers = new ArrayList<>();

        features.fire(new WarmingUp(answers::add));

        assertThat(answers).hasAtLeastOneElementOfType(Timeline.class).hasAtLeastOneElementOfType(BudgetOverview.class);
        assertThat(revision.current()).isEqualTo(before);
    }
}
