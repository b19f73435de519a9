package cornerstone.plan.schedule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Steps and links, sorted once so that each step comes after all that it waits for. Scheduling is then one pass from
 * first to last, and float one pass back. Steps and links are numbered in that order.
 */
public final class Network {
    final Step[] steps;
    /** Grouped by successor: the links into step {@code i} are {@code firstLink[i]} up to {@code firstLink[i + 1]}. */
    final Link[] links;

    final int[] firstLink;
    final int[] predecessorOf;
    private final Map<String, Integer> numbers;
    private final List<Link> givenLinks;
    /** The number of each step, in the order in which they were given. */
    private final int[] givenOrder;

    /** Throws a {@link CycleException} if the links form a ring. */
    public Network(List<Step> unsorted, List<Link> allLinks) {
        List<StepOrder.Node> sorted = StepOrder.sort(unsorted, allLinks);
        steps = new Step[sorted.size()];
        links = new Link[allLinks.size()];
        firstLink = new int[steps.length + 1];
        predecessorOf = new int[links.length];
        numbers = new HashMap<>(steps.length * 2);
        int next = 0;
        for (int step = 0; step < steps.length; step++) {
            steps[step] = sorted.get(step).step;
            numbers.put(steps[step].id(), step);
            for (Link link : sorted.get(step).incoming) {
                links[next] = link;
                predecessorOf[next++] = numberOf(link.predecessorId());
            }
            firstLink[step + 1] = next;
        }
        givenLinks = List.copyOf(allLinks);
        givenOrder = unsorted.stream().mapToInt(step -> numberOf(step.id())).toArray();
    }

    private Network(Network shape, Step[] steps) {
        this.steps = steps;
        links = shape.links;
        firstLink = shape.firstLink;
        predecessorOf = shape.predecessorOf;
        numbers = shape.numbers;
        givenLinks = shape.givenLinks;
        givenOrder = shape.givenOrder;
    }

    /** A network of these, as the constructor gives it. It is sorted again only if more than the steps' timing differs. */
    public Network changedTo(List<Step> unsorted, List<Link> allLinks) {
        if (unsorted.size() != steps.length || !givenLinks.equals(allLinks)) {
            return new Network(unsorted, allLinks);
        }
        Step[] changed = new Step[steps.length];
        for (int place = 0; place < changed.length; place++) {
            Step step = unsorted.get(place);
            if (!step.id().equals(steps[givenOrder[place]].id())) {
                return new Network(unsorted, allLinks);
            }
            changed[givenOrder[place]] = step;
        }
        return new Network(this, changed);
    }

    /** Predecessors before successors. */
    public List<Step> steps() {
        return Collections.unmodifiableList(Arrays.asList(steps));
    }

    public boolean contains(String stepId) {
        return numbers.containsKey(stepId);
    }

    int numberOf(String stepId) {
        return Objects.requireNonNull(numbers.get(stepId), stepId);
    }

    boolean hasPredecessors(int step) {
        return firstLink[step] < firstLink[step + 1];
    }

    /** A step and all that follows from it. */
    BitSet downstreamOf(int anchor) {
        BitSet reached = new BitSet(steps.length);
        reached.set(anchor);
        for (int step = anchor + 1; step < steps.length; step++) {
            for (int link = firstLink[step]; link < firstLink[step + 1]; link++) {
                if (reached.get(predecessorOf[link])) {
                    reached.set(step);
                }
            }
        }
        return reached;
    }
}
