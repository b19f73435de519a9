package cornerstone.site.journal;

import cornerstone.plan.milestone.MilestoneCore;
import cornerstone.plan.planner.Rescheduled;
import cornerstone.plan.workitem.WorkStatusChanged;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import cornerstone.site.diary.EntryType;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@Singleton
record PlanNews(Journal journal, Sql sql) {
    private static final int MOST_NAMED = 5;
    private static final String NEWLY_LATE = """
            select id, title, target_date, %s as projected_date from milestones m
            where completed_at is null and projected_date > target_date and projected_date is not (
                select metadata ->> 'projectedDate' from diary_entries
                where source_entity_id = cast(m.id as text) and entry_type = 'MILESTONE_DELAY' order by rowid desc limit 1)""".formatted(MilestoneCore.PROJECTED_DATE);

    void tellOfStatus(@Observes WorkStatusChanged change) {
        journal.write(() -> List.of(Note.ofStatus(
                EntryType.WORK_ITEM_STATUS,
                RecordType.WORK_ITEM,
                change.workItemId(),
                change.title(),
                change.previous(),
                change.next())));
    }

    void tellOfDates(@Observes Rescheduled change) {
        journal.write(() -> change.movedIds().isEmpty() ? List.of() : List.of(moved(change)));
        journal.write(() -> sql.list(NEWLY_LATE, PlanNews::late));
    }

    private Note moved(Rescheduled change) {
        int count = change.movedIds().size();
        List<String> named = change.movedIds().stream().limit(MOST_NAMED).toList();
        Map<String, String> titles = RecordType.WORK_ITEM.titlesOf(
                Stream.concat(named.stream(), Stream.ofNullable(change.changedId()))
                        .toList(),
                sql);
        String names =
                named.stream().map(titles::get).collect(Collectors.joining(", ")) + (count > MOST_NAMED ? " …" : "");
        return Note.of(
                        EntryType.AUTO_RESCHEDULE,
                        null,
                        null,
                        "Dates moved",
                        "The dates of %d %s moved: %s".formatted(count, count == 1 ? "work item" : "work items", names))
                .with("itemCount", count)
                .with("itemNames", names)
                .with("causeName", titles.get(change.changedId()))
                .with("previousFinish", change.previousFinish())
                .with("finish", change.finish());
    }

    private static Note late(Row milestone) {
        String title = milestone.text("title");
        LocalDate target = milestone.date("target_date");
        LocalDate projected = milestone.date("projected_date");
        return Note.of(
                        EntryType.MILESTONE_DELAY,
                        RecordType.MILESTONE,
                        milestone.text("id"),
                        title,
                        "%s is expected on %s, after its target of %s.".formatted(title, projected, target))
                .with("name", title)
                .with("targetDate", target)
                .with("projectedDate", projected)
                .with("delayDays", ChronoUnit.DAYS.between(target, projected));
    }
}
