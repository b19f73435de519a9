package cornerstone.platform;

import java.time.LocalDate;

/** The date in the project's time zone. */
public interface Today {
    LocalDate date();
}
