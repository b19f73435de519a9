package cornerstone.budget.report;

import cornerstone.project.area.AreaView;
import cornerstone.project.reference.AreaRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Arranges things in the tree of their areas. */
final class AreaTree {
    /** @param area null for the things without one */
    record Node<T>(@Nullable AreaView area, List<T> own, List<Node<T>> children) {}

    private AreaTree() {}

    /**
     * The areas with something in or below them, after a node for what has no area.
     *
     * @param areas all of them, siblings in their order
     */
    static <T> List<Node<T>> of(List<T> things, Function<T, @Nullable AreaRef> areaOf, List<AreaView> areas) {
        Map<String, Node<T>> nodes = new HashMap<>();
        areas.forEach(area -> nodes.put(area.id(), new Node<>(area, new ArrayList<>(), new ArrayList<>())));
        Node<T> nowhere = new Node<>(null, new ArrayList<>(), List.of());
        Set<String> used = new HashSet<>();
        for (T thing : things) {
            AreaRef area = areaOf.apply(thing);
            (area == null ? nowhere : nodes.getOrDefault(area.id(), nowhere)).own.add(thing);
            if (area != null && used.add(area.id())) {
                area.ancestors().forEach(above -> used.add(above.id()));
            }
        }
        List<Node<T>> roots = new ArrayList<>(nowhere.own.isEmpty() ? List.of() : List.of(nowhere));
        for (AreaView area : areas) {
            Node<T> parent = nodes.get(area.parentId());
            if (used.contains(area.id())) {
                (parent == null ? roots : parent.children).add(nodes.getOrDefault(area.id(), nowhere));
            }
        }
        return roots;
    }
}
