package cornerstone.exchange.projectfile;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** {@code startOn} moves the first day of the plan there, and leaves its progress behind. */
public record ScheduleImportFields(
        @Nullable LocalDate startOn, @Nullable Boolean dryRun) {}
