package cornerstone.account.retry;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.ChangeEnding;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import org.jspecify.annotations.Nullable;

/**
 * The current request's key. It is claimed in the transaction that makes the change, so that neither a crash nor a
 * second request at the same moment can lead to two records.
 */
@RequestScoped
class Attempt {
    private final AnsweredRequests answered;
    private AnsweredRequests.@Nullable Key key;
    private boolean claimed;

    Attempt(AnsweredRequests answered) {
        this.answered = answered;
    }

    void begin(AnsweredRequests.Key sent) {
        key = sent;
    }

    void claimKey(@Observes(notifyObserver = Reception.IF_EXISTS) ChangeEnding change) {
        if (key != null && !claimed) {
            claimed = answered.claim(key);
            if (!claimed) {
                throw underWay();
            }
        }
    }

    /** Answers whether this request made the change. */
    boolean end() {
        key = null;
        return claimed;
    }

    static ApiException underWay() {
        return ApiException.conflict(
                "ALREADY_SENT", "A request with this Idempotency-Key was carried out, but its answer is not known yet");
    }
}
