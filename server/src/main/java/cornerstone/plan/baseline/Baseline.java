package cornerstone.plan.baseline;

import cornerstone.platform.store.Identified;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "baselines")
class Baseline extends Identified {
    @Column
    private String name;

    @Column(updatable = false)
    private @Nullable String createdBy;

    static Baseline by(String authorId) {
        Baseline baseline = new Baseline();
        baseline.createdBy = authorId;
        return baseline;
    }

    Baseline apply(BaselineName fields) {
        name = fields.name();
        return this;
    }
}
