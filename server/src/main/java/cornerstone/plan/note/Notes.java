package cornerstone.plan.note;

import cornerstone.platform.store.Repository;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class Notes implements Repository<Note> {
    @Override
    public String noun() {
        return "note";
    }
}
