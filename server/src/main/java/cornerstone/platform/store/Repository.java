package cornerstone.platform.store;

import cornerstone.platform.error.ApiException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;

/** A Panache repository that refuses an unknown id in the way that the contract asks for. */
public interface Repository<T extends Identified> extends PanacheRepositoryBase<T, String> {
    /** What a person calls the record, such as "work item". */
    String noun();

    /** The record that the path names, or 404. */
    default T existing(String id) {
        return findByIdOptional(id).orElseThrow(() -> ApiException.notFound(noun()));
    }

    /** The record that the path names below its parent, or 404: through another parent it does not exist. */
    default T existingUnder(String parentField, String parentId, String id) {
        return find("id = ?1 and " + parentField + " = ?2", id, parentId)
                .firstResultOptional()
                .orElseThrow(() -> ApiException.notFound(noun()));
    }

    /** The record that the body names at {@code path}, or 400. */
    default T referenced(String id, String path) {
        return findByIdOptional(id).orElseThrow(() -> ApiException.unknownReference(path, noun()));
    }

    /** Stores a new or changed record now, so that its stamps are set when it is answered. */
    default T save(T entity) {
        persistAndFlush(entity);
        return entity;
    }

    static Sort oldestFirst() {
        return Sort.ascending("createdAt", "rowid");
    }
}
