package cornerstone.insight.search;

import cornerstone.platform.store.Migrations;
import cornerstone.platform.store.Remembered;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The searched text, in memory. A house has a few megabytes of it, and scanning those finds any part of any word in less
 * time than FTS5's trigrams, which need three letters. A change has only its own kind read again.
 */
@ApplicationScoped
class SearchIndex {
    private final Map<SearchKind, Remembered<List<Document>>> documents = new EnumMap<>(SearchKind.class);
    private final Sql sql;

    SearchIndex(Sql sql) {
        this.sql = sql;
        for (SearchKind kind : SearchKind.values()) {
            documents.put(
                    kind,
                    new Remembered<>(
                            reader -> reader.list(kind.searched.query(), Document::of), kind.searched.versions()));
        }
    }

    List<Document> of(SearchKind kind) {
        return Objects.requireNonNull(documents.get(kind)).in(sql);
    }

    @Writes
    void addTriggers(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE + 2) StartupEvent start) {
        Set<String> known =
                Set.copyOf(sql.list("select name from sqlite_master where type = 'trigger'", row -> row.text("name")));
        for (SearchKind kind : SearchKind.values()) {
            Searched searched = kind.searched;
            if (!known.contains(Migrations.GENERATED + searched.version() + "_on_insert")) {
                sql.update("insert or ignore into table_versions (name) values (?)", searched.version());
                searched.triggers(sql.list(
                                "select name from pragma_table_info(?)", row -> row.text("name"), searched.table()))
                        .forEach(sql::update);
            }
        }
    }
}
