package cornerstone.project.trade;

import cornerstone.project.label.Labels;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class Trades implements Labels<Trade> {
    @Override
    public String noun() {
        return "trade";
    }
}
