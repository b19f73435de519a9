package cornerstone.platform.store;

import cornerstone.platform.error.ApiException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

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

    /**
     * Stores many new records and answers their ids. It lets go of all entities on the way, also those loaded before,
     * since every statement would otherwise look through them for changes.
     */
    default List<String> saveAll(Stream<T> entities) {
        List<String> ids = new ArrayList<>();
        entities.forEachOrdered(entity -> {
            persist(entity);
            ids.add(entity.id());
            if (ids.size() % 200 == 0) {
                flush();
                getEntityManager().clear();
            }
        });
        flush();
        getEntityManager().clear();
        return ids;
    }

    static Sort oldestFirst() {
        return Sort.ascending("createdAt", "rowid");
    }
}
