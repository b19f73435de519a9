package cornerstone.platform.store;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * Plain SQL in the current transaction, for reads and writes of many rows, where building entities would cost more
 * than the query. It sees all that was done to entities before it. Arguments are always bound, never pasted in.
 */
@ApplicationScoped
public class Sql {
    private final Session session;
    private final Statements statements;

    protected Sql(Session session, Statements statements) {
        this.session = session;
        this.statements = statements;
    }

    public <T> List<T> list(String query, Function<Row, T> mapper, @Nullable Object... arguments) {
        List<T> values = new ArrayList<>();
        forEach(query, row -> values.add(mapper.apply(row)), arguments);
        return values;
    }

    public <T> Optional<T> first(String query, Function<Row, T> mapper, @Nullable Object... arguments) {
        return list(query, mapper, arguments).stream().findFirst();
    }

    /** The rows by the text of their column {@code id}, in the query's order. */
    public <T> Map<String, T> byId(String query, Function<Row, T> mapper, @Nullable Object... arguments) {
        Map<String, T> values = new LinkedHashMap<>();
        forEach(query, row -> values.put(row.text("id"), mapper.apply(row)), arguments);
        return values;
    }

    /** The rows by the text of one column, each group in the query's order. */
    public <T> Map<String, List<T>> grouped(
            String query, String column, Function<Row, T> mapper, @Nullable Object... arguments) {
        Map<String, List<T>> groups = new LinkedHashMap<>();
        forEach(
                query,
                row -> groups.computeIfAbsent(row.text(column), key -> new ArrayList<>())
                        .add(mapper.apply(row)),
                arguments);
        return groups;
    }

    /** Counts the rows of a query that is given from its {@code from} on. */
    public int count(String from, @Nullable Object... arguments) {
        return first("select count(*) as total " + from, row -> row.integer("total"), arguments)
                .orElseThrow();
    }

    public boolean exists(String query, @Nullable Object... arguments) {
        return first(query + " limit 1", row -> true, arguments).isPresent();
    }

    public void forEach(String query, Consumer<Row> action, @Nullable Object... arguments) {
        run(query, statement -> {
            try (ResultSet results = bind(statement, arguments).executeQuery()) {
                Row row = new Row(results);
                while (results.next()) {
                    action.accept(row);
                }
            }
            return 0;
        });
    }

    /** Answers the number of rows changed. */
    public int update(String command, @Nullable Object... arguments) {
        return run(command, statement -> bind(statement, arguments).executeUpdate());
    }

    public <T> void updateEach(String command, Collection<T> items, Function<T, List<?>> arguments) {
        run(command, statement -> {
            for (T item : items) {
                bind(statement, arguments.apply(item).toArray()).addBatch();
            }
            return statement.executeBatch().length;
        });
    }

    /** Stores what was done to entities. Every statement does that first. */
    public void flush() {
        if (session.isJoinedToTransaction()) {
            session.flush();
        }
    }

    protected int run(String sql, Work work) {
        flush();
        return session.doReturningWork(connection -> statements.run(connection, sql, work));
    }

    private static PreparedStatement bind(PreparedStatement statement, @Nullable Object[] arguments)
            throws SQLException {
        for (int i = 0; i < arguments.length; i++) {
            statement.setObject(i + 1, Columns.stored(arguments[i]));
        }
        return statement;
    }

    protected interface Work {
        int on(PreparedStatement statement) throws SQLException;
    }
}
