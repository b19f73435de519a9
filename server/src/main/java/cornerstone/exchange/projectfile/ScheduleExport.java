package cornerstone.exchange.projectfile;

import cornerstone.plan.planner.MilestoneSteps;
import cornerstone.plan.planner.Plan;
import cornerstone.plan.planner.Planner;
import cornerstone.plan.schedule.Step;
import cornerstone.plan.schedule.WorkCalendar;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.files.Scratch;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import cornerstone.project.settings.Settings;
import cornerstone.project.settings.SettingsService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the project's plan in a file's terms. */
@ApplicationScoped
class ScheduleExport {
    private final Sql sql;
    private final Planner planner;
    private final SettingsService settings;
    private final Scratch scratch;

    ScheduleExport(Sql sql, Planner planner, SettingsService settings, Scratch scratch) {
        this.sql = sql;
        this.planner = planner;
        this.settings = settings;
        this.scratch = scratch;
    }

    Response download() throws IOException {
        Path file = scratch.newFile();
        Settings project = settings.current();
        MsProjectWriter.write(current(), project.projectName(), project.calendar() == null, file);
        return Response.ok(Files.newInputStream(file), "application/xml")
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"schedule.xml\"")
                .build();
    }

    @Transactional
    ScheduleFile current() {
        Plan plan = planner.load();
        Map<String, Integer> ids = new HashMap<>();
        List<FileTask> tasks = new ArrayList<>();
        Map<String, List<FileTask>> phases = new LinkedHashMap<>();
        sql.forEach("select * from work_items order by created_at, rowid", row -> {
            ids.put(row.text("id"), ids.size() + 1);
            phases.computeIfAbsent(Objects.requireNonNullElse(row.textOrNull("phase"), ""), name -> new ArrayList<>())
                    .add(workOf(row, ids.size(), plan.calendar()));
        });
        Map<Integer, LocalDate> expected = plan.projectedDatesIn(plan.schedule());
        List<FileTask> milestones = sql.list("select * from milestones order by target_date, id", row -> {
            ids.put(MilestoneSteps.stepIdOf(row.integer("id")), ids.size() + 1);
            return milestoneOf(row, ids.size(), expected.get(row.integer("id")));
        });
        int summaryId = ids.size();
        for (Map.Entry<String, List<FileTask>> phase : phases.entrySet()) {
            tasks.addAll(
                    phase.getKey().isEmpty()
                            ? phase.getValue()
                            : under(++summaryId, phase.getKey(), phase.getValue(), plan.calendar()));
        }
        tasks.addAll(milestones);
        List<FileLink> links = Stream.concat(plan.dependencies().stream(), plan.milestoneLinks().stream())
                .map(link -> new FileLink(
                        Objects.requireNonNull(ids.get(link.predecessorId())),
                        Objects.requireNonNull(ids.get(link.successorId())),
                        link.type(),
                        link.lagDays(),
                        link.lagElapsed()))
                .toList();
        return new ScheduleFile(
                tasks, links, ExportedCalendar.of(settings.current().calendar(), tasks, plan.today()));
    }

    private static FileTask workOf(Row row, int id, WorkCalendar calendar) {
        LocalDate start = row.date("start_date");
        LocalDate end = row.date("end_date");
        boolean elapsed = row.flag("elapsed");
        WorkStatus status = row.choice("status", WorkStatus.class);
        int spanned = calendar.durationOf(start, end, elapsed);
        return new FileTask(
                id,
                0,
                null,
                row.text("title"),
                row.textOrNull("description"),
                start,
                end,
                Objects.requireNonNullElse(row.integerOrNull("duration_days"), spanned),
                elapsed,
                false,
                new FileTask.Progress(
                        status,
                        status == WorkStatus.NOT_STARTED ? null : start,
                        status == WorkStatus.COMPLETED ? end : null),
                new FileTask.Bounds(row.dateOrNull("start_after"), row.dateOrNull("start_before"), null));
    }

    private static FileTask milestoneOf(Row row, int id, @Nullable LocalDate expected) {
        LocalDate target = row.date("target_date");
        LocalDate reached = row.dateOrNull("completed_on");
        LocalDate day = reached != null ? reached : Objects.requireNonNullElse(expected, target);
        return new FileTask(
                id,
                0,
                null,
                row.text("title"),
                row.textOrNull("description"),
                day,
                day,
                0,
                false,
                true,
                FileTask.Progress.of(reached == null ? 0 : 100, day, day),
                new FileTask.Bounds(null, null, target));
    }

    private static List<FileTask> under(int id, String phase, List<FileTask> work, WorkCalendar calendar) {
        LocalDate start =
                Collections.min(work, Comparator.comparing(FileTask::start)).start();
        LocalDate end =
                Collections.max(work, Comparator.comparing(FileTask::end)).end();
        int days = calendar.durationOf(start, end, false);
        FileTask summary = new FileTask(
                id,
                0,
                null,
                phase,
                null,
                start,
                end,
                Math.min(days, Step.MOST_DAYS),
                false,
                false,
                FileTask.Progress.NONE,
                new FileTask.Bounds(null, null, null));
        return Stream.concat(Stream.of(summary), work.stream().map(task -> task.below(id)))
                .toList();
    }
}
