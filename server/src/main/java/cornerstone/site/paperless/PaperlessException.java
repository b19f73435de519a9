package cornerstone.site.paperless;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.error.ErrorDetails;
import cornerstone.platform.wire.Scalars;

/** Has no cause on purpose: that of a failed connection names the host, and would be logged. */
class PaperlessException extends ApiException {
    private final PaperlessTrouble trouble;

    PaperlessException(PaperlessTrouble trouble) {
        super(
                trouble.isSilence() ? ErrorCode.PAPERLESS_UNREACHABLE : ErrorCode.PAPERLESS_ERROR,
                trouble.message(),
                ErrorDetails.ofCode(Scalars.nameOf(trouble)));
        this.trouble = trouble;
    }

    PaperlessTrouble trouble() {
        return trouble;
    }
}
