package cornerstone.platform.config;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The way to a Paperless-ngx server.
 *
 * @param url where this server reaches it, without a closing slash
 * @param externalUrl where browsers reach it
 * @param filterTag the name of the tag that a document needs in order to be shown
 */
public record PaperlessSettings(
        String url,
        String token,
        String externalUrl,
        @Nullable String filterTag) {
    /** Null unless both the address and the token are set. */
    static @Nullable PaperlessSettings from(Variables variables) {
        Optional<String> url = variables.url("PAPERLESS_URL").map(address -> address.replaceFirst("://[^/]*@", "://"));
        Optional<String> externalUrl = variables.url("PAPERLESS_EXTERNAL_URL");
        // Java would refuse a line break in a header with a message that quotes the token.
        Optional<String> token = variables.text(
                "PAPERLESS_API_TOKEN", text -> text.strip().matches("\\p{Graph}+"), "the token alone, without spaces");
        if (url.isEmpty() || token.isEmpty()) {
            return null;
        }
        return new PaperlessSettings(
                url.get(),
                token.get().strip(),
                externalUrl.orElse(url.get()),
                variables.text("PAPERLESS_FILTER_TAG").orElse(null));
    }

    /** Keeps the token out of any log. */
    @Override
    public String toString() {
        return "PaperlessSettings";
    }
}
