package cornerstone.exchange.movingin;

import cornerstone.platform.Text;
import cornerstone.platform.store.RecordType;
import org.jspecify.annotations.Nullable;

/** What a finding is about. With a type and an id, it is a record that can be opened. */
record Subject(@Nullable RecordType type, @Nullable String id, String name) {
    static final int LONGEST = 200;

    Subject {
        name = Text.abridged(name, LONGEST);
    }

    static Subject named(String name) {
        return new Subject(null, null, name);
    }

    static Subject of(RecordType type, OldRow row, String nameColumn) {
        return new Subject(type, row.id(), row.text(nameColumn));
    }
}
