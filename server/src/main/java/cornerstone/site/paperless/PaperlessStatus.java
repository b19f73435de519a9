package cornerstone.site.paperless;

import org.jspecify.annotations.Nullable;

/**
 * Whether Paperless-ngx is set up, and answers.
 *
 * @param trouble what {@code error} says, as a code; or that the filter tag is missing
 * @param paperlessUrl where browsers reach it
 * @param filterTag the configured name, if there is such a tag
 */
public record PaperlessStatus(
        boolean configured,
        boolean reachable,
        @Nullable String error,
        @Nullable PaperlessTrouble trouble,
        @Nullable String paperlessUrl,
        @Nullable String filterTag) {}
