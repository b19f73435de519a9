package cornerstone.exchange.projectfile;

import cornerstone.plan.schedule.Step;
import cornerstone.platform.Text;
import cornerstone.platform.wire.Scalars;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file's tasks without their summaries, which become phases and hand their links down. */
final class Outline {
    private final Map<Integer, FileTask> byId = new LinkedHashMap<>();

    /** For each summary, the tasks at any depth below it that are no summaries themselves. */
    private final Map<Integer, List<FileTask>> below = new HashMap<>();

    private final Set<Integer> summaries = new HashSet<>();
    private final Map<Integer, List<Integer>> before = new HashMap<>();
    private final Map<Integer, List<Integer>> after = new HashMap<>();
    private final List<FileLink> stated = new ArrayList<>();
    private final Warnings warnings;

    Outline(ScheduleFile file, Warnings warnings) {
        this.warnings = warnings;
        file.tasks().forEach(this::add);
        for (FileTask task : tasks()) {
            ancestorsOf(task.id())
                    .forEach(id ->
                            below.computeIfAbsent(id, key -> new ArrayList<>()).add(task));
        }
        file.links().forEach(this::add);
    }

    List<FileTask> tasks() {
        return byId.values().stream()
                .filter(task -> !summaries.contains(task.id()))
                .toList();
    }

    @Nullable
    String phaseOf(FileTask task) {
        return task.parentId() == null ? null : cut(get(task.parentId()).title(), 200);
    }

    List<FileLink> statedLinks() {
        return stated;
    }

    /** At most one for each pair of tasks, and none that names a summary. */
    List<FileLink> linksBetweenTasks(long most) {
        Map<List<Integer>, FileLink> links = new LinkedHashMap<>();
        long count = 0;
        for (FileLink link : stated) {
            List<FileTask> sources = sourcesOf(link);
            List<FileTask> targets = targetsOf(link);
            count += (long) sources.size() * targets.size();
            if (count > most) {
                throw Refusals.tooManyLinks(most);
            }
            for (FileTask from : sources) {
                for (FileTask to : targets) {
                    FileLink handed = link.between(from.id(), to.id());
                    FileLink earlier = links.putIfAbsent(List.of(from.id(), to.id()), handed);
                    if (earlier != null && !earlier.equals(handed)) {
                        warnings.add(Warnings.Kind.LINK_DROPPED, to);
                    }
                }
            }
        }
        return List.copyOf(links.values());
    }

    /** Null for a blank text. */
    static @Nullable String cut(@Nullable String text, int most) {
        return text == null || text.isBlank() ? null : Text.cut(text.strip(), most);
    }

    private void add(FileTask task) {
        String title = cut(task.title(), task.milestone() ? 200 : 500);
        String notes = cut(task.notes(), task.milestone() ? 2000 : 10_000);
        FileTask named = task.named(title == null ? "#" + task.line() : title, notes);
        if (task.days() < 0 || task.days() > Step.MOST_DAYS || !task.dates().allMatch(Scalars::isInRange)) {
            throw Refusals.outOfRange(task.line(), named.title());
        }
        if (title == null) {
            warnings.add(Warnings.Kind.UNNAMED, named);
        } else if (!title.equals(task.title().strip())
                || !Objects.equals(notes, cut(task.notes(), Integer.MAX_VALUE))) {
            warnings.add(Warnings.Kind.SHORTENED, named);
        }
        if (byId.put(task.id(), named) != null) {
            throw Refusals.damaged(0);
        }
        if (task.parentId() != null) {
            summaries.add(task.parentId());
        }
    }

    private void add(FileLink link) {
        if (!byId.containsKey(link.from()) || !byId.containsKey(link.to())) {
            warnings.add(Warnings.Kind.LINK_DROPPED, get(byId.containsKey(link.to()) ? link.to() : link.from()));
        } else if (link.from() == link.to() || isBelow(link.from(), link.to()) || isBelow(link.to(), link.from())) {
            warnings.add(Warnings.Kind.LINK_DROPPED, get(link.to()));
        } else if (Math.abs((long) link.leadLagDays()) > Step.MOST_DAYS) {
            throw Refusals.outOfRange(get(link.to()).line(), get(link.to()).title());
        } else {
            stated.add(link);
            if (link.keepsOrder()) {
                after.computeIfAbsent(link.from(), key -> new ArrayList<>()).add(link.to());
                before.computeIfAbsent(link.to(), key -> new ArrayList<>()).add(link.from());
            }
        }
    }

    /** A summary starts with its first task, and ends with all of them. */
    private List<FileTask> sourcesOf(FileLink link) {
        return switch (link.dependencyType()) {
            case FINISH_TO_START, FINISH_TO_FINISH -> outermost(link.from(), after);
            case START_TO_START, START_TO_FINISH ->
                List.of(Collections.min(tasksOf(link.from()), Comparator.comparing(FileTask::start)));
        };
    }

    private List<FileTask> targetsOf(FileLink link) {
        return switch (link.dependencyType()) {
            case FINISH_TO_START, START_TO_START -> outermost(link.to(), before);
            case FINISH_TO_FINISH, START_TO_FINISH ->
                List.of(Collections.max(tasksOf(link.to()), Comparator.comparing(FileTask::end)));
        };
    }

    /** A link reaches a task through its neighbour in the same summary; one of its own would only crowd the chart. */
    private List<FileTask> outermost(int id, Map<Integer, List<Integer>> neighbours) {
        return tasksOf(id).stream()
                .filter(task ->
                        neighbours.getOrDefault(task.id(), List.of()).stream().noneMatch(other -> isBelow(other, id)))
                .toList();
    }

    private List<FileTask> tasksOf(int id) {
        return below.getOrDefault(id, List.of(get(id)));
    }

    private boolean isBelow(int id, int summaryId) {
        return summaries.contains(summaryId) && ancestorsOf(id).contains(summaryId);
    }

    private List<Integer> ancestorsOf(int id) {
        List<Integer> ids = new ArrayList<>();
        for (Integer parent = get(id).parentId();
                parent != null;
                parent = get(parent).parentId()) {
            ids.add(parent);
        }
        return ids;
    }

    private FileTask get(int id) {
        return Objects.requireNonNull(byId.get(id));
    }
}
