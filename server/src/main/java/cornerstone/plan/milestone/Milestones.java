package cornerstone.plan.milestone;

import cornerstone.platform.error.ApiException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class Milestones implements PanacheRepositoryBase<Milestone, Integer> {
    Milestone existing(int id) {
        return findByIdOptional(id).orElseThrow(() -> ApiException.notFound("milestone"));
    }
}
