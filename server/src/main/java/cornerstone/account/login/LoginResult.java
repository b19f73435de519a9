package cornerstone.account.login;

import com.fasterxml.jackson.annotation.JsonInclude;
import cornerstone.account.user.UserView;
import org.jspecify.annotations.Nullable;

/** Either the user, who is now signed in, or the challenge to answer with the second factor. */
public record LoginResult(
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable UserView user,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean twoFactorRequired,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String challenge) {}
