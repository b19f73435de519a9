package cornerstone.project.reference;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Sql;
import cornerstone.platform.wire.Patch;
import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;

/** Refuses, with 400 at its field, an id in a request's body that names no record. */
@ApplicationScoped
public class ReferenceCheck {
    private final Sql sql;

    ReferenceCheck(Sql sql) {
        this.sql = sql;
    }

    public void area(Patch<@Nullable String> id, String path) {
        require("select 1 from areas where id = ?", id, path, "area");
    }

    public void trade(Patch<@Nullable String> id, String path) {
        require("select 1 from trades where id = ?", id, path, "trade");
    }

    public void vendor(Patch<@Nullable String> id, String path) {
        require("select 1 from vendors where id = ?", id, path, "vendor");
    }

    public void workItem(Patch<@Nullable String> id, String path) {
        require("select 1 from work_items where id = ?", id, path, "work item");
    }

    public void activeUser(Patch<@Nullable String> id, String path) {
        require("select 1 from users where id = ? and deactivated_at is null", id, path, "active user");
    }

    private void require(String query, Patch<@Nullable String> id, String path, String noun) {
        if (id.value().filter(sent -> !sql.exists(query, sent)).isPresent()) {
            throw ApiException.unknownReference(path, noun);
        }
    }
}
