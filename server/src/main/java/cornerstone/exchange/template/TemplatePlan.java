package cornerstone.exchange.template;

import com.fasterxml.jackson.databind.ObjectMapper;
import cornerstone.plan.dependency.DependencyService;
import cornerstone.plan.dependency.NewDependency;
import cornerstone.plan.household.DeliveryDependencies;
import cornerstone.plan.household.HouseholdItemFields;
import cornerstone.plan.household.HouseholdService;
import cornerstone.plan.household.PredecessorId;
import cornerstone.plan.household.PredecessorType;
import cornerstone.plan.milestone.MilestoneFields;
import cornerstone.plan.milestone.MilestoneService;
import cornerstone.plan.workitem.WorkItemFields;
import cornerstone.plan.workitem.WorkItemService;
import cornerstone.platform.Language;
import cornerstone.platform.store.Sql;
import cornerstone.platform.wire.Requests;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Enters a template's work, milestones and purchases, each by the same door as a request. */
@Singleton
record TemplatePlan(
        Requests requests,
        WorkItemService workItems,
        DependencyService dependencies,
        MilestoneService milestones,
        HouseholdService purchases,
        DeliveryDependencies deliveries,
        Sql sql) {
    /** A milestone's target leaves one day in so many as a reserve, so that the first small delay misses none. */
    private static final int RESERVE = 10;

    private static final ObjectMapper JSON = new ObjectMapper();

    /** Answers the work items' ids by their keys. */
    Map<String, String> enterWork(Template template, LocalDate startOn, Language language) {
        Map<String, String> ids = new LinkedHashMap<>();
        for (Template.Phase phase : template.phases()) {
            phase.work().forEach((key, work) -> {
                String id = workItems
                        .create(request(
                                WorkItemFields.class,
                                Map.of(
                                        "title",
                                        work.title().in(language),
                                        "phase",
                                        phase.name().in(language),
                                        "durationDays",
                                        work.days(),
                                        "elapsed",
                                        work.elapsed(),
                                        "startDate",
                                        startOn.toString())))
                        .core()
                        .id();
                work.after()
                        .forEach(before -> dependencies.create(
                                id, request(NewDependency.class, Map.of("predecessorId", idOf(before, ids)))));
                ids.put(key, id);
            });
        }
        for (Template.Goal goal : template.milestones()) {
            List<String> contributors =
                    goal.after().stream().map(key -> idOf(key, ids)).toList();
            LocalDate end = lastDayOf(contributors);
            LocalDate target = end.plusDays(Math.max(0, ChronoUnit.DAYS.between(startOn, end)) / RESERVE);
            milestones.create(request(
                    MilestoneFields.class,
                    Map.of(
                            "title",
                            goal.title().in(language),
                            "targetDate",
                            target.toString(),
                            "workItemIds",
                            contributors)));
        }
        return ids;
    }

    String enter(Template.Purchase purchase, Map<String, String> workIds, Language language) {
        Map<String, Object> fields =
                new HashMap<>(Map.of("name", purchase.title().in(language)));
        if (sql.exists("select 1 from household_categories where id = ?", purchase.category())) {
            fields.put("category", purchase.category());
        }
        String id = purchases
                .create(request(HouseholdItemFields.class, fields))
                .summary()
                .delivery()
                .id();
        deliveries.add(id, new PredecessorId(PredecessorType.WORK_ITEM, idOf(purchase.after(), workIds)));
        return id;
    }

    LocalDate lastDayOf(Collection<String> workIds) {
        return sql.first(
                        "select max(end_date) as day from work_items where id in (select value from json_each(?))",
                        row -> row.date("day"),
                        List.copyOf(workIds))
                .orElseThrow();
    }

    <T> T request(Class<T> type, Map<String, Object> fields) {
        return requests.toCreate(JSON.valueToTree(fields), type);
    }

    static String idOf(String key, Map<String, String> ids) {
        return Objects.requireNonNull(ids.get(key), () -> "No earlier work has the key " + key);
    }
}
