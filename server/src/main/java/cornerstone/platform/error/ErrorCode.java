package cornerstone.platform.error;

/** What a client can act on. A code is part of the contract; the web application translates each one. */
public enum ErrorCode {
    VALIDATION_ERROR(400),
    INVALID_METADATA(400),
    HEIC_UNSUPPORTED(400),
    SAME_SOURCE(400),
    EMPTY_SELECTION(400),
    ITEMIZED_SUM_EXCEEDS_INVOICE(400),
    PAYMENT_EXCEEDS_INVOICE(400),
    UNAUTHORIZED(401),
    INVALID_CREDENTIALS(401),
    ACCOUNT_DEACTIVATED(401),
    FORBIDDEN(403),
    SETUP_COMPLETE(403),
    IMMUTABLE_ENTRY(403),
    NOT_FOUND(404),
    ROUTE_NOT_FOUND(404),
    CONFLICT(409),
    LAST_ADMIN(409),
    SELF_DEACTIVATION(409),
    AREA_IN_USE(409),
    TRADE_IN_USE(409),
    VENDOR_IN_USE(409),
    CATEGORY_IN_USE(409),
    BUDGET_SOURCE_IN_USE(409),
    DISCRETIONARY_SOURCE(409),
    BUDGET_LINE_IN_USE(409),
    BUDGET_LINE_ALREADY_LINKED(409),
    SUBSIDY_PROGRAM_IN_USE(409),
    STALE_OWNERSHIP(409),
    DUPLICATE_DOCUMENT_LINK(409),
    LINK_INVALID(410),
    PAYLOAD_TOO_LARGE(413),
    RATE_LIMIT_EXCEEDED(429),
    INTERNAL_ERROR(500),
    PAPERLESS_UNREACHABLE(502),
    PAPERLESS_ERROR(502),
    PAPERLESS_NOT_CONFIGURED(503);

    private final int status;

    ErrorCode(int status) {
        this.status = status;
    }

    public int status() {
        return status;
    }
}
