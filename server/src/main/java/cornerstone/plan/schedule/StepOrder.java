package cornerstone.plan.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Kahn's topological sort. It uses no recursion, so a chain may be of any length. */
final class StepOrder {
    static final class Node {
        final Step step;
        final List<Link> incoming = new ArrayList<>(2);
        private final List<Node> successors = new ArrayList<>(2);
        private int waitingFor;

        private Node(Step step) {
            this.step = step;
        }
    }

    private final Map<String, Node> nodes = new LinkedHashMap<>();

    private StepOrder(List<Step> steps, List<Link> links) {
        steps.forEach(step -> nodes.put(step.id(), new Node(step)));
        for (Link link : links) {
            Node successor = node(link.successorId());
            successor.incoming.add(link);
            successor.waitingFor++;
            node(link.predecessorId()).successors.add(successor);
        }
    }

    static List<Node> sort(List<Step> steps, List<Link> links) {
        return new StepOrder(steps, links).sorted();
    }

    private List<Node> sorted() {
        List<Node> sorted = new ArrayList<>(nodes.size());
        nodes.values().stream().filter(node -> node.waitingFor == 0).forEach(sorted::add);
        for (int next = 0; next < sorted.size(); next++) {
            for (Node successor : sorted.get(next).successors) {
                if (--successor.waitingFor == 0) {
                    sorted.add(successor);
                }
            }
        }
        if (sorted.size() < nodes.size()) {
            throw new CycleException(cycle());
        }
        return sorted;
    }

    /** Each step left over waits for another one left over, so walking backwards must come round. */
    private List<String> cycle() {
        Set<String> visited = new LinkedHashSet<>();
        Node current = firstWaiting(nodes.values().stream());
        while (visited.add(current.step.id())) {
            current = firstWaiting(current.incoming.stream().map(link -> node(link.predecessorId())));
        }
        List<String> walk = new ArrayList<>(visited);
        List<String> ring = walk.subList(walk.indexOf(current.step.id()), walk.size());
        Collections.reverse(ring.subList(1, ring.size()));
        return List.copyOf(ring);
    }

    private static Node firstWaiting(Stream<Node> candidates) {
        return candidates.filter(node -> node.waitingFor > 0).findFirst().orElseThrow();
    }

    private Node node(String id) {
        return Objects.requireNonNull(nodes.get(id), id);
    }
}
