package cornerstone.platform.pdf;

import org.jspecify.annotations.Nullable;

/** A label and its value. One without a value is not printed. */
public record Fact(String label, @Nullable String value) {}
