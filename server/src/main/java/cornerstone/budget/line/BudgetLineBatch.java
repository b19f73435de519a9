package cornerstone.budget.line;

import cornerstone.account.user.CurrentUser;
import cornerstone.budget.owner.LineOwner;
import cornerstone.platform.store.Writes;
import cornerstone.project.settings.SettingsService;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.stream.Stream;

/** Creates many budget lines in linear time. The caller vouches for their owners and references. */
@ApplicationScoped
public class BudgetLineBatch {
    public record OwnedLine(LineOwner owner, BudgetLineFields fields) {}

    private final BudgetLines lines;
    private final SettingsService settings;
    private final CurrentUser currentUser;

    BudgetLineBatch(BudgetLines lines, SettingsService settings, CurrentUser currentUser) {
        this.lines = lines;
        this.settings = settings;
        this.currentUser = currentUser;
    }

    @Writes
    public void create(Stream<OwnedLine> all) {
        BigDecimal vatRate = settings.current().vatRate();
        String author = currentUser.id();
        lines.saveAll(all.map(owned -> {
            BudgetLine line = BudgetLine.of(owned.owner(), vatRate, author);
            line.change(owned.fields());
            return line;
        }));
    }
}
