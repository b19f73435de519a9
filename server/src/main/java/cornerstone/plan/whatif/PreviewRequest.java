package cornerstone.plan.whatif;

import cornerstone.plan.workitem.TimingChange;
import cornerstone.platform.wire.Patch;
import cornerstone.project.settings.CalendarFields;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes to try out.
 *
 * @param calendar in place of the project's; null tries the plan without one
 * @param link in addition to the plan's
 */
public record PreviewRequest(
        @Size(max = 1000) List<@Valid TimingChange> changes,
        Patch<@Nullable @Valid CalendarFields> calendar,
        Patch<@Valid TrialLink> link) {}
