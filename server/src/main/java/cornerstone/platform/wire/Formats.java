package cornerstone.platform.wire;

/** Forms of text that several features ask for, for use in {@code @Pattern}. */
public final class Formats {
    public static final String COLOR = "^#[0-9A-Fa-f]{6}$";

    /** Narrows {@code @Email}, which by itself also takes the empty text and a host without a dot. */
    public static final String EMAIL = "^\\S+@\\S+\\.\\S+$";

    private Formats() {}
}
