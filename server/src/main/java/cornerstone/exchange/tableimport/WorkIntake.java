package cornerstone.exchange.tableimport;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cornerstone.exchange.layout.NameKind;
import cornerstone.exchange.table.Table.TableRow;
import cornerstone.plan.schedule.BeyondHorizonException;
import cornerstone.plan.schedule.CycleException;
import cornerstone.plan.schedule.Link;
import cornerstone.plan.schedule.Schedule;
import cornerstone.plan.schedule.Step;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.plan.workitem.WorkItemBatch;
import cornerstone.plan.workitem.WorkItemFields;
import cornerstone.platform.error.ImportProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Until they are stored, steps and links go by the line of their row. */
final class WorkIntake implements Intake {
    /** Each costs a pass over the plan. */
    private static final int MOST_CYCLES = 20;

    private final Run run;
    private final RowLinks links;
    private final Map<String, Step> steps = new LinkedHashMap<>();

    WorkIntake(Run run) {
        this.run = run;
        this.links = new RowLinks(run.table, run.findings);
    }

    @Override
    public String likenessOf(ObjectNode values) {
        return Intake.likeness(values, "title", "areaName", "phase");
    }

    @Override
    public void check(TableRow row) {
        String line = String.valueOf(row.line());
        links.read(row);
        // A faulty row is still part of any circle.
        steps.put(line, new Step(line, WorkStatus.NOT_STARTED, null, false, null, null, null, null, null));
        steps.put(line, WorkItemBatch.check(line, fieldsOf(row)));
    }

    @Override
    public void checkTogether() {
        List<Link> trial = new ArrayList<>(links.all());
        trial.removeIf(link -> !steps.containsKey(link.predecessorId()));
        for (int cycles = 0; cycles < MOST_CYCLES; cycles++) {
            try {
                warnOfMoves(run.tools.workItems().tryOut(List.copyOf(steps.values()), trial));
                break;
            } catch (CycleException cycle) {
                List<String> ring = cycle.stepIds();
                String lines = ImportProblem.quoted(String.join(", ", ring));
                run.findings.problem(
                        Integer.parseInt(ring.get(0)),
                        "predecessors",
                        "cycle",
                        "The rows in lines " + lines + " wait for each other in a circle",
                        Map.of("lines", lines));
                trial.removeIf(link -> link.successorId().equals(ring.get(0))
                        && link.predecessorId().equals(ring.get(ring.size() - 1)));
            } catch (BeyondHorizonException tooFar) {
                run.findings.problem(
                        Integer.parseInt(tooFar.stepId()),
                        "",
                        "beyond_horizon",
                        "This would be scheduled before 1900 or after 2400",
                        Map.of());
                break;
            }
        }
        run.tools.workItems().requireRoomFor(steps.size());
    }

    @Override
    public void store(Stream<TableRow> rows) {
        List<String> lines = List.copyOf(steps.keySet());
        steps.clear();
        run.tools.workItems().create(rows.map(this::fieldsOf), ids -> {
            Map<String, String> byLine = new HashMap<>();
            IntStream.range(0, ids.size()).forEach(place -> byLine.put(lines.get(place), ids.get(place)));
            UnaryOperator<String> idOf = line -> Objects.requireNonNullElse(
                    byLine.get(line), String.valueOf(run.storedIdOf(Integer.parseInt(line))));
            // Two rows that are left out may stand for the same stored item.
            Set<List<String>> pairs = new HashSet<>();
            return links.all().stream()
                    .map(link -> new Link(
                            idOf.apply(link.predecessorId()),
                            idOf.apply(link.successorId()),
                            link.type(),
                            link.lagDays(),
                            link.lagElapsed()))
                    .filter(link -> pairs.add(List.of(link.predecessorId(), link.successorId())))
                    .toList();
        });
    }

    private void warnOfMoves(Schedule schedule) {
        int[] lines = schedule.placed()
                .filter(item -> item.step().storedStart() != null
                        && !item.start().equals(item.step().storedStart()))
                .mapToInt(item -> Integer.parseInt(item.step().id()))
                .sorted()
                .toArray();
        if (lines.length > 0) {
            run.findings.warn(
                    lines[0],
                    "startDate",
                    "start_moved",
                    "Rows that will start on another day than the file says: " + lines.length
                            + ". Links and working days decide, and work that has not begun cannot lie in the past",
                    Map.of("count", lines.length));
        }
    }

    private WorkItemFields fieldsOf(TableRow row) {
        return run.request(
                run.withIds(row, NameKind.AREA, NameKind.VENDOR, NameKind.USER),
                WorkItemFields.class,
                Map.of("title", "?"));
    }
}
