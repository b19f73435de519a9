package cornerstone.exchange.projectfile;

import cornerstone.plan.milestone.MilestoneBatch;
import cornerstone.plan.milestone.MilestoneBatch.LinkedMilestone;
import cornerstone.plan.milestone.MilestoneFields;
import cornerstone.plan.planner.MilestoneRole;
import cornerstone.plan.schedule.Link;
import cornerstone.plan.workitem.WorkItemBatch;
import cornerstone.plan.workitem.WorkItemFields;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.files.Scratch;
import cornerstone.platform.files.Upload;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.platform.wire.Patch;
import cornerstone.project.settings.CalendarFields;
import cornerstone.project.settings.CalendarFields.ClosureFields;
import cornerstone.project.settings.SettingsPatch;
import cornerstone.project.settings.SettingsService;
import cornerstone.project.settings.SiteCalendar;
import cornerstone.site.journal.Journal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class ScheduleImport {
    private final Sql sql;
    private final SettingsService settings;
    private final WorkItemBatch workItems;
    private final MilestoneBatch milestones;
    private final Scratch scratch;
    private final int mostWorkItems;

    ScheduleImport(
            Sql sql,
            SettingsService settings,
            WorkItemBatch workItems,
            MilestoneBatch milestones,
            Scratch scratch,
            Configuration configuration) {
        this.sql = sql;
        this.settings = settings;
        this.workItems = workItems;
        this.milestones = milestones;
        this.scratch = scratch;
        this.mostWorkItems = configuration.maxWorkItems();
    }

    ImportedSchedule run(Upload<ScheduleImportFields> upload) throws IOException {
        Warnings warnings = new Warnings();
        ScheduleFile file = ScheduleFiles.read(upload.file(), scratch.newFile(), mostWorkItems, warnings);
        LocalDate startOn = upload.fields().startOn();
        Arrival arrival = Boolean.TRUE.equals(upload.fields().dryRun())
                ? new Arrival(file, project(), startOn, warnings)
                : store(file, startOn, warnings);
        return ImportedSchedule.of(arrival, warnings);
    }

    @Transactional
    Arrival.Project project() {
        return new Arrival.Project(
                settings.current().calendar(),
                sql.list("select title from work_items", row -> row.text("title")),
                mostWorkItems,
                settings.today());
    }

    @Writes
    Arrival store(ScheduleFile file, @Nullable LocalDate startOn, Warnings warnings) {
        Arrival.Project project = project();
        Arrival arrival = new Arrival(file, project, startOn, warnings);
        if (arrival.calendar != null && !arrival.calendar.equals(project.calendar())) {
            adopt(arrival.calendar);
        }
        List<FileTask> work = arrival.tasks.stream()
                .filter(task -> !arrival.isMilestone(task.id()))
                .toList();
        Map<Integer, String> ids = new HashMap<>();
        Journal.muted(() -> {
            workItems.create(work.stream().map(task -> workFields(task, arrival)), created -> {
                IntStream.range(0, work.size())
                        .forEach(place -> ids.put(work.get(place).id(), created.get(place)));
                return dependencies(arrival, ids);
            });
            milestones.create(linkedMilestones(arrival, ids));
        });
        return arrival;
    }

    private void adopt(SiteCalendar calendar) {
        List<ClosureFields> closures = calendar.closures().stream()
                .map(days -> new ClosureFields(days.from(), days.to(), days.name()))
                .toList();
        settings.update(new SettingsPatch(
                Patch.absent(),
                Patch.absent(),
                Patch.absent(),
                Patch.absent(),
                Patch.absent(),
                Patch.of(new CalendarFields(calendar.workingDays(), calendar.holidayRegion(), closures))));
    }

    private static WorkItemFields workFields(FileTask task, Arrival arrival) {
        return new WorkItemFields(
                Patch.of(task.title()),
                Patch.of(task.notes()),
                Patch.of(task.progress().status()),
                Patch.of(task.start()),
                Patch.absent(),
                Patch.of(task.progress().began()),
                Patch.of(task.progress().ended()),
                Patch.of(task.days()),
                Patch.absent(),
                Patch.absent(),
                Patch.of(arrival.notBefore(task)),
                Patch.of(arrival.notAfter(task)),
                Patch.of(task.elapsed()),
                Patch.of(arrival.outline.phaseOf(task)),
                Patch.absent(),
                Patch.absent(),
                Patch.absent());
    }

    private static List<Link> dependencies(Arrival arrival, Map<Integer, String> ids) {
        List<Link> links = new ArrayList<>();
        for (FileLink link : arrival.links) {
            String from = ids.get(link.from());
            String to = ids.get(link.to());
            if (from != null && to != null) {
                links.add(new Link(from, to, link.dependencyType(), link.leadLagDays(), link.lagElapsed()));
            }
        }
        return links;
    }

    private static List<LinkedMilestone> linkedMilestones(Arrival arrival, Map<Integer, String> ids) {
        Map<Integer, LinkedMilestone> all = new LinkedHashMap<>();
        arrival.tasks.stream()
                .filter(task -> arrival.isMilestone(task.id()))
                .forEach(task -> all.put(task.id(), new LinkedMilestone(milestoneFields(task), new LinkedHashMap<>())));
        for (FileLink link : arrival.links) {
            boolean waits = all.containsKey(link.from());
            LinkedMilestone milestone = all.get(waits ? link.from() : link.to());
            if (milestone != null) {
                milestone
                        .work()
                        .put(
                                ids.get(waits ? link.to() : link.from()),
                                waits ? MilestoneRole.WAITS : MilestoneRole.CONTRIBUTES);
            }
        }
        return List.copyOf(all.values());
    }

    private static MilestoneFields milestoneFields(FileTask task) {
        LocalDate reached = task.progress().ended();
        return new MilestoneFields(
                Patch.of(task.title()),
                Patch.of(Objects.requireNonNullElse(task.bounds().deadline(), task.start())),
                Patch.of(task.notes()),
                Patch.absent(),
                Patch.absent(),
                Patch.of(reached == null ? null : reached.toString()),
                Patch.absent());
    }
}
