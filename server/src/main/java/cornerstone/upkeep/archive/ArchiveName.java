package cornerstone.upkeep.archive;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The name of a backup, which says when it was made. */
public record ArchiveName(Instant madeAt, boolean encrypted) {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Pattern FORM = Pattern.compile("cornerstone-backup-([\\dTZ-]{18})\\.tar\\.gz(\\.gpg)?");

    public ArchiveName {
        madeAt = madeAt.truncatedTo(ChronoUnit.SECONDS);
    }

    public static Optional<ArchiveName> parse(String text) {
        Matcher parts = FORM.matcher(text);
        try {
            return parts.matches()
                    ? Optional.of(new ArchiveName(STAMP.parse(parts.group(1), Instant::from), parts.group(2) != null))
                            .filter(name -> name.text().equals(text))
                    : Optional.empty();
        } catch (DateTimeParseException noSuchMoment) {
            return Optional.empty();
        }
    }

    public static String stampOf(Instant moment) {
        return STAMP.format(moment);
    }

    public String text() {
        return stem() + (encrypted ? ".tar.gz.gpg" : ".tar.gz");
    }

    String stem() {
        return "cornerstone-backup-" + stampOf(madeAt);
    }
}
