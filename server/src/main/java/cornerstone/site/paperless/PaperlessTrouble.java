package cornerstone.site.paperless;

/** Why Paperless-ngx gave nothing. The words are ours, since its own and Java's may name hosts. */
public enum PaperlessTrouble {
    NO_CONNECTION("Paperless-ngx cannot be reached"),
    NO_ANSWER_IN_TIME("Paperless-ngx did not answer in time"),
    CERTIFICATE_REFUSED("There is no secure connection to Paperless-ngx; its certificate may not be trusted"),
    TOKEN_REFUSED("Paperless-ngx refused the token"),
    VIEWING_FORBIDDEN("The token's user may not view this in Paperless-ngx"),
    SEARCH_REFUSED("Paperless-ngx cannot run this search"),
    VERSION_REFUSED("Paperless-ngx accepts no version of its API that Cornerstone knows"),
    FILTER_TAG_MISSING("Paperless-ngx has no tag of the name in PAPERLESS_FILTER_TAG"),
    UNEXPECTED_ANSWER("Paperless-ngx gave an unexpected answer");

    private final String message;

    PaperlessTrouble(String message) {
        this.message = message;
    }

    String message() {
        return message;
    }

    boolean isSilence() {
        return this == NO_CONNECTION || this == NO_ANSWER_IN_TIME || this == CERTIFICATE_REFUSED;
    }
}
