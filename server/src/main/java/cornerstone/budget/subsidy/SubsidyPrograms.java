package cornerstone.budget.subsidy;

import cornerstone.platform.store.Repository;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class SubsidyPrograms implements Repository<SubsidyProgram> {
    @Override
    public String noun() {
        return "subsidy program";
    }
}
