package cornerstone.platform.store;

import jakarta.persistence.Column;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.util.UUID;

/** An entity with a generated id. Ids are text, because built-in records have readable ones. */
@MappedSuperclass
public abstract class Identified extends Stamped {
    @Id
    private String id = UUID.randomUUID().toString();

    /** SQLite's own row number, which keeps the order of creation within one tick of the clock. */
    @Column(insertable = false, updatable = false)
    private long rowid;

    public String id() {
        return id;
    }
}
