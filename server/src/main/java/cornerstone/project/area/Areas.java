package cornerstone.project.area;

import cornerstone.project.label.Labels;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
class Areas implements Labels<Area> {
    @Override
    public String noun() {
        return "area";
    }

    @Override
    public List<Area> rivalsOf(Area area) {
        return area.parentId() == null ? list("parentId is null") : list("parentId", area.parentId());
    }
}
