package cornerstone.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds where a program that was written against one contract would fail against another. */
public final class Compatibility {
    private final Contract then;
    private final Contract now;
    private final List<String> breaks = new ArrayList<>();
    private final Set<List<Object>> compared = new HashSet<>();

    private Compatibility(Contract then, Contract now) {
        this.then = then;
        this.now = now;
    }

    public static List<String> breaksBetween(Contract then, Contract now) {
        Compatibility check = new Compatibility(then, now);
        Map<String, Contract.Operation> routes =
                now.operations().stream().collect(Collectors.toMap(Compatibility::shapeOf, route -> route));
        for (Contract.Operation old : then.operations()) {
            Contract.Operation current = routes.get(shapeOf(old));
            if (current == null) {
                check.breaks.add(old + " is gone");
            } else {
                check.compare(old, current);
            }
        }
        return check.breaks;
    }

    private void compare(Contract.Operation old, Contract.Operation current) {
        compare(old + " query", queryOf(old), queryOf(current), true);
        compare(old + " body", old.jsonBody(), current.jsonBody(), true);
        compare(old + " form", old.formBody(), current.formBody(), true);
        breakIf(!old.node().has("security") && current.node().has("security"), old + " needs a login");
        old.node().get("responses").forEachEntry((status, response) -> {
            JsonNode answer = current.node().get("responses").path(status);
            breakIf(answer.isMissingNode(), old + " no longer answers " + status);
            then.resolved(response)
                    .path("content")
                    .forEachEntry((type, content) -> compare(
                            old + " answer",
                            content.path("schema"),
                            now.resolved(answer).path("content").path(type).path("schema"),
                            false));
        });
    }

    /** What is sent may only be allowed more, and what is answered only promised more. New choices may appear in both. */
    private void compare(String place, JsonNode old, JsonNode current, boolean isSent) {
        if (old.isMissingNode() || current.isMissingNode()) {
            breakIf(!old.isMissingNode(), place + " is gone");
            breakIf(old.isMissingNode() && isSent && !now.requiredIn(current).isEmpty(), place + " is now required");
            return;
        }
        Set<String> narrow = isSent ? then.typesOf(old) : now.typesOf(current);
        Set<String> wide = isSent ? now.typesOf(current) : then.typesOf(old);
        breakIf(!wide.isEmpty() && !wide.containsAll(narrow), place + " has another type");
        JsonNode was = then.resolved(old);
        JsonNode is = now.resolved(current);
        if (!compared.add(List.of(was, is, isSent))) {
            return;
        }
        breakIf(!was.path("format").equals(is.path("format")), place + " has another format");
        breakIf(
                is.has("enum")
                        && !is.get("enum")
                                .valueStream()
                                .toList()
                                .containsAll(was.path("enum").valueStream().toList()),
                place + " has lost a choice");
        breakIf(
                isSent
                        ? !then.requiredIn(was).containsAll(now.requiredIn(is))
                        : !now.requiredIn(is).containsAll(then.requiredIn(was)),
                place + " has other required fields");
        if (isSent) {
            compareLimits(place, was, is);
        }
        compare(place + "[]", was.path("items"), is.path("items"), isSent);
        Map<String, JsonNode> fields = now.propertiesOf(is);
        then.propertiesOf(was)
                .forEach((name, field) -> compare(
                        place + "." + name, field, fields.getOrDefault(name, MissingNode.getInstance()), isSent));
    }

    private void compareLimits(String place, JsonNode was, JsonNode is) {
        is.forEachEntry((rule, limit) -> {
            int looser = rule.matches("max.*|exclusiveMaximum") ? 1 : rule.matches("min.*|exclusiveMinimum") ? -1 : 0;
            boolean isRule = looser != 0 || rule.equals("pattern") || rule.equals("enum");
            boolean tighter = !was.has(rule)
                    || looser * limit.decimalValue().compareTo(was.get(rule).decimalValue()) < 0
                    || (rule.equals("pattern") && !limit.equals(was.get(rule)));
            breakIf(isRule && tighter, place + " has a tighter " + rule);
        });
    }

    private void breakIf(boolean broken, String how) {
        if (broken) {
            breaks.add(how);
        }
    }

    private static JsonNode queryOf(Contract.Operation route) {
        ObjectNode query = JsonNodeFactory.instance.objectNode();
        route.node()
                .path("parameters")
                .valueStream()
                .filter(parameter -> parameter.get("in").asText().equals("query"))
                .forEach(parameter -> {
                    query.withObjectProperty("properties")
                            .set(parameter.get("name").asText(), parameter.get("schema"));
                    if (parameter.path("required").asBoolean()) {
                        query.withArrayProperty("required").add(parameter.get("name"));
                    }
                });
        return query;
    }

    private static String shapeOf(Contract.Operation route) {
        return route.toString().replaceAll("\\{\\w+}", "{}");
    }
}
