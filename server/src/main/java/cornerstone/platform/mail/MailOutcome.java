package cornerstone.platform.mail;

/** Whether the mail server took a mail, or why not. */
public enum MailOutcome {
    SENT,
    NOT_SET_UP,
    UNKNOWN_HOST,
    UNREACHABLE,
    NO_ANSWER,
    CERTIFICATE_REFUSED,
    ENCRYPTION_FAILED,
    LOGIN_REFUSED,
    SENDER_REFUSED,
    RECIPIENT_REFUSED,
    FAILED
}
