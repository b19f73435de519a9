package cornerstone.project.reference;

import cornerstone.platform.wire.Reused;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An area with the way to it: {@code ancestors} starts at the root and leaves the area itself out. */
@Reused
public record AreaRef(String id, String name, @Nullable String color, List<AreaAncestor> ancestors) {
    public record AreaAncestor(
            String id, String name, @Nullable String color) {}

    /** "Upper floor › Bathroom". */
    public String path() {
        return ancestors.stream().map(above -> above.name() + " › ").collect(Collectors.joining()) + name;
    }
}
