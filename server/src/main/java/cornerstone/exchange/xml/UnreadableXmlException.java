package cornerstone.exchange.xml;

/** Why {@link GuardedXml} stopped. Each reader turns it into the refusal that its route promises. */
public final class UnreadableXmlException extends RuntimeException {
    public enum Reason {
        NOT_XML,
        WRONG_ENCODING,
        MALFORMED,
        DOCUMENT_TYPE,
        TOO_DEEP,
        TOO_INTRICATE
    }

    private final Reason reason;
    private final int figure;

    UnreadableXmlException(Reason reason, int figure, String message) {
        super(message);
        this.reason = reason;
        this.figure = figure;
    }

    public Reason reason() {
        return reason;
    }

    /** The line at which it is malformed, or the limit that it passed. */
    public int figure() {
        return figure;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
