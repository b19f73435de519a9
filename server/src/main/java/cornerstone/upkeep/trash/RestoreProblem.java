package cornerstone.upkeep.trash;

import org.jspecify.annotations.Nullable;

/**
 * Something that did not come back as it was.
 *
 * @param name the new name, or that of the record which is gone, where known
 */
public record RestoreProblem(RestoreObstacle code, @Nullable String name) {
    public enum RestoreObstacle {
        /** A link was left out, because its other end is deleted. */
        OTHER_END_GONE,
        /** A link was left out, because it would close a circle. */
        CYCLE,
        /** It was renamed. */
        NAME_TAKEN,
        /** A link was left out, because another has taken its place or its invoice has no room for it. */
        NO_ROOM
    }
}
