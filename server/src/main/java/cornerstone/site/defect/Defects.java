package cornerstone.site.defect;

import cornerstone.platform.store.Repository;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class Defects implements Repository<Defect> {
    @Override
    public String noun() {
        return "defect";
    }
}
