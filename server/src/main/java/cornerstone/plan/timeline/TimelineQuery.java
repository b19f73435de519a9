package cornerstone.plan.timeline;

import cornerstone.plan.dependency.DependencyView;
import cornerstone.plan.household.HouseholdQueries;
import cornerstone.plan.household.PredecessorId;
import cornerstone.plan.milestone.MilestoneQueries;
import cornerstone.plan.planner.MilestoneSteps;
import cornerstone.plan.planner.Plan;
import cornerstone.plan.planner.Planner;
import cornerstone.plan.schedule.Floats;
import cornerstone.plan.schedule.Link;
import cornerstone.plan.schedule.Schedule;
import cornerstone.plan.schedule.Step;
import cornerstone.plan.timeline.Timeline.DateRange;
import cornerstone.plan.timeline.Timeline.TimelineDelivery;
import cornerstone.plan.timeline.Timeline.TimelineItem;
import cornerstone.plan.timeline.Timeline.TimelineMilestone;
import cornerstone.plan.workitem.WorkCore;
import cornerstone.platform.paging.Where;
import cornerstone.platform.process.WarmingUp;
import cornerstone.platform.store.Remembered;
import cornerstone.platform.store.RememberedRows;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.References;
import cornerstone.project.settings.SettingsService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class TimelineQuery {
    /** The core's start and end may be outdated. The plan has today's. */
    private record StoredItem(WorkCore core, @Nullable LocalDate startBefore) {}

    private static final RememberedRows<StoredItem> ITEMS = new RememberedRows<>(
            "work_items", Planner.OLDEST_FIRST, TimelineQuery::itemReader, "users", "trades", "vendors", "areas");

    private static final Remembered<List<DependencyView>> DEPENDENCIES = new Remembered<>(
            sql -> Planner.dependenciesIn(sql).stream().map(DependencyView::of).toList(), "dependencies");

    private final Sql sql;
    private final Planner planner;
    private final MilestoneQueries milestones;
    private final HouseholdQueries household;
    private final SettingsService settings;

    TimelineQuery(
            Sql sql,
            Planner planner,
            MilestoneQueries milestones,
            HouseholdQueries household,
            SettingsService settings) {
        this.sql = sql;
        this.planner = planner;
        this.milestones = milestones;
        this.household = household;
        this.settings = settings;
    }

    @Transactional
    Timeline timeline() {
        Plan plan = planner.load();
        Schedule schedule = plan.schedule();
        Floats floats = schedule.floats();
        List<TimelineItem> items = items(ITEMS.in(sql), plan, floats);
        List<TimelineDelivery> deliveries = deliveries();
        return new Timeline(
                items,
                DEPENDENCIES.in(sql),
                Plan.workItemsInOrder(schedule)
                        .map(Step::id)
                        .filter(floats::isCritical)
                        .toList(),
                rangeOf(items, deliveries),
                milestones(plan, floats),
                deliveries,
                plan.today(),
                plan.finishIn(schedule),
                settings.current().calendar());
    }

    void warm(@Observes WarmingUp warming) {
        warming.rehearse(timeline());
    }

    private static Function<Row, StoredItem> itemReader(Sql sql) {
        References references = References.in(sql);
        return row -> new StoredItem(WorkCore.of(row, references), row.dateOrNull("start_before"));
    }

    private static List<TimelineItem> items(List<StoredItem> stored, Plan plan, Floats floats) {
        Map<String, List<Integer>> required = plan.milestoneLinks().stream()
                .filter(link -> MilestoneSteps.isMilestone(link.predecessorId()))
                .collect(Collectors.groupingBy(
                        Link::successorId,
                        Collectors.mapping(
                                link -> MilestoneSteps.milestoneIdOf(link.predecessorId()), Collectors.toList())));
        return IntStream.range(0, stored.size())
                .mapToObj(place -> {
                    StoredItem item = stored.get(place);
                    Step step = plan.workItems().get(place);
                    String id = step.id();
                    return new TimelineItem(
                            item.core()
                                    .on(
                                            Objects.requireNonNull(step.storedStart()),
                                            Objects.requireNonNull(step.storedEnd())),
                            step.startAfter(),
                            item.startBefore(),
                            floats.floatOf(id),
                            floats.latestFinishOf(id),
                            required.getOrDefault(id, List.of()));
                })
                .toList();
    }

    private List<TimelineMilestone> milestones(Plan plan, Floats floats) {
        Map<String, List<String>> predecessors = plan.milestoneLinks().stream()
                .collect(Collectors.groupingBy(
                        Link::successorId, Collectors.mapping(Link::predecessorId, Collectors.toList())));
        return milestones.all().stream()
                .map(milestone -> {
                    String step = MilestoneSteps.stepIdOf(milestone.core().id());
                    return new TimelineMilestone(
                            milestone.core(), predecessors.getOrDefault(step, List.of()), floats.isCritical(step));
                })
                .toList();
    }

    private List<TimelineDelivery> deliveries() {
        Map<String, List<PredecessorId>> predecessors = household.predecessors();
        return household.deliveries(Where.ANY).stream()
                .filter(item -> item.plannedDates().findAny().isPresent())
                .map(item -> new TimelineDelivery(item, predecessors.getOrDefault(item.id(), List.of())))
                .toList();
    }

    private static @Nullable DateRange rangeOf(List<TimelineItem> items, List<TimelineDelivery> deliveries) {
        List<LocalDate> dates = new ArrayList<>();
        items.forEach(item ->
                Collections.addAll(dates, item.core().startDate(), item.core().endDate()));
        deliveries.forEach(delivery -> delivery.item().plannedDates().forEach(dates::add));
        return dates.isEmpty() ? null : new DateRange(Collections.min(dates), Collections.max(dates));
    }
}
