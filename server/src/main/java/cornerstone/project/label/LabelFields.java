package cornerstone.project.label;

import cornerstone.platform.wire.Patch;
import org.jspecify.annotations.Nullable;

/** The part of a request that every label takes. */
public interface LabelFields {
    Patch<String> name();

    Patch<@Nullable String> color();

    Patch<Integer> sortOrder();
}
