package cornerstone.project.label;

import cornerstone.platform.Text;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Repository;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A repository of labels. There are few of each kind, so they are compared and sorted in memory. */
public interface Labels<T extends Label> extends Repository<T> {
    default List<T> inOrder(@Nullable String search) {
        String wanted = Text.fold(Objects.requireNonNullElse(search, ""));
        return listAll(Repository.oldestFirst()).stream()
                .filter(label -> Text.fold(label.name()).contains(wanted))
                .sorted(Comparator.<T>comparingInt(Label::sortOrder).thenComparing(Label::name, Text.ALPHABETICAL))
                .toList();
    }

    /** Those whose names a label must differ from. */
    default List<T> rivalsOf(T label) {
        return listAll();
    }

    default T saveUnique(T label) {
        String name = Text.fold(label.name());
        if (rivalsOf(label).stream()
                .anyMatch(other -> !other.id().equals(label.id())
                        && Text.fold(other.name()).equals(name))) {
            throw ApiException.taken("/name", "Another " + noun() + " has this name");
        }
        return save(label);
    }
}
