package cornerstone.exchange.layout;

import cornerstone.exchange.table.Field;
import java.util.List;

/**
 * One kind of table.
 *
 * @param kind as the routes name it
 * @param order of its rows in SQL, where nobody asks for another
 */
public record Layout(String kind, Wording title, String table, String order, List<Heading> headings) {
    public List<Heading> imported() {
        return headings.stream()
                .filter(heading -> heading.use() != Heading.Use.EXPORT)
                .toList();
    }

    public List<Heading> exported() {
        return headings.stream()
                .filter(heading -> heading.use() != Heading.Use.IMPORT)
                .toList();
    }

    public List<Field> fields() {
        return imported().stream().map(Heading::field).toList();
    }
}
