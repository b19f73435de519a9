package cornerstone.budget.line;

import cornerstone.budget.line.SourceLinesResource.LineMove;
import cornerstone.budget.line.SourceLinesResource.MovedLines;
import cornerstone.budget.line.SourceLinesResource.SourceLineLists;
import cornerstone.budget.owner.OwnerType;
import cornerstone.budget.source.SourceService;
import cornerstone.platform.Text;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

@ApplicationScoped
class SourceLines {
    private static final Comparator<PlacedLine> LISTED = Comparator.comparing((PlacedLine line) -> line.area() == null)
            .thenComparing(line -> line.area() == null ? "" : line.area().name(), Text.ALPHABETICAL)
            .thenComparing(PlacedLine::parentName, Text.ALPHABETICAL);

    private final SourceService sources;
    private final BudgetLineQueries queries;
    private final BudgetLines lines;

    SourceLines(SourceService sources, BudgetLineQueries queries, BudgetLines lines) {
        this.sources = sources;
        this.queries = queries;
        this.lines = lines;
    }

    @Transactional
    SourceLineLists of(String sourceId) {
        sources.requireExisting(sourceId);
        List<PlacedLine> all =
                queries.paidFrom(sourceId).stream().sorted(LISTED).toList();
        return new SourceLineLists(
                all.stream()
                        .filter(line -> line.parentType() == OwnerType.WORK_ITEM)
                        .toList(),
                all.stream()
                        .filter(line -> line.parentType() == OwnerType.HOUSEHOLD_ITEM)
                        .toList());
    }

    @Writes
    MovedLines move(String sourceId, LineMove move) {
        sources.requireExisting(sourceId);
        if (sourceId.equals(move.targetSourceId())) {
            throw new ApiException(ErrorCode.SAME_SOURCE, "The lines are on that source already");
        }
        sources.requireExisting(move.targetSourceId());
        Set<String> ofWork = Set.copyOf(move.workItemBudgetIds());
        Set<String> ofHousehold = Set.copyOf(move.householdItemBudgetIds());
        if (ofWork.isEmpty() && ofHousehold.isEmpty()) {
            throw new ApiException(ErrorCode.EMPTY_SELECTION, "Choose at least one line");
        }
        List<BudgetLine> chosen = lines.list("budgetSourceId", sourceId).stream()
                .filter(line -> (line.isOfHouseholdItem() ? ofHousehold : ofWork).contains(line.id()))
                .toList();
        if (chosen.size() != ofWork.size() + ofHousehold.size()) {
            throw new ApiException(ErrorCode.STALE_OWNERSHIP, "One of the lines is not on this source");
        }
        chosen.forEach(line -> line.moveTo(move.targetSourceId()));
        return new MovedLines(ofWork.size(), ofHousehold.size());
    }
}
