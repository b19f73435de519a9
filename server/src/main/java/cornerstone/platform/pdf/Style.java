package cornerstone.platform.pdf;

/** How text is set. */
public enum Style {
    TITLE(true, 26, false),
    SUBTITLE(false, 14, false),
    HEADING(true, 11.5f, false),
    STRONG(true, 9.5f, false),
    BODY(false, 9.5f, false),
    QUIET(false, 9.5f, true),
    SMALL(false, 7.5f, true);

    final boolean bold;
    final float size;
    final boolean grey;

    Style(boolean bold, float size, boolean grey) {
        this.bold = bold;
        this.size = size;
        this.grey = grey;
    }

    float lineHeight() {
        return size * 1.45f;
    }
}
