package cornerstone.account.oidc;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The page that someone asked for before they were sent to the provider. Anyone can write a link that names one. */
final class Destination {
    private static final int LONGEST = 2_000;
    private static final Pattern LEADS_ELSEWHERE = Pattern.compile("^//|://|\\\\|\\p{Cc}");
    private static final Pattern UNFIT_FOR_A_HEADER = Pattern.compile("[^!-~]+");
    private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%").withUpperCase();

    private Destination() {}

    /** A path on this host, and the overview in place of anything else. */
    static String of(@Nullable String wanted) {
        if (wanted == null
                || !wanted.startsWith("/")
                || LEADS_ELSEWHERE.matcher(wanted).find()) {
            return "/";
        }
        String path = UNFIT_FOR_A_HEADER
                .matcher(wanted)
                .replaceAll(run -> ESCAPES.formatHex(run.group().getBytes(StandardCharsets.UTF_8)));
        return path.length() > LONGEST ? "/" : path;
    }
}
