package cornerstone.platform.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatementsTest {
    private final Statements statements = new Statements();
    private Connection connection;

    @BeforeEach
    void open(@TempDir Path folder) throws SQLException {
        connection = DatabaseFiles.open(folder.resolve("test.db"));
    }

    @AfterEach
    void close() throws SQLException {
        connection.close();
    }

    @Test
    void aStatementIsUsedAgainWithoutItsArguments() throws SQLException {
        PreparedStatement first = used("select coalesce(?, 7)");
        assertThat(statements.run(connection, "select coalesce(?, 7)", statement -> {
                    statement.setInt(1, 3);
                    return numberFrom(statement);
                }))
                .isEqualTo(3);

        assertThat(statements.run(connection, "select coalesce(?, 7)", this::numberFrom))
                .isEqualTo(7);
        assertThat(used("select coalesce(?, 7)")).isSameAs(first);
    }

    @Test
    void aQueryMayRunInsideItself() throws SQLException {
        String query = "select 1 union all select 2";
        int sum = statements.run(connection, query, outer -> {
            int total = 0;
            try (ResultSet rows = outer.executeQuery()) {
                while (rows.next()) {
                    total += 10 * rows.getInt(1) + statements.run(connection, query, this::numberFrom);
                }
            }
            return total;
        });
        assertThat(sum).isEqualTo(11 + 21);
    }

    @Test
    void oneThatFailedIsClosed() throws SQLException {
        PreparedStatement first = used("select 1");
        assertThatThrownBy(() -> statements.run(connection, "select 1", statement -> {
                    throw new SQLException("interrupted");
                }))
                .hasMessage("interrupted");

        assertThat(first.isClosed()).isTrue();
        assertThat(statements.run(connection, "select 1", this::numberFrom)).isOne();
    }

    @Test
    void theLongestUnusedMakesRoom() throws SQLException {
        PreparedStatement rare = used("select 'rare'");
        PreparedStatement frequent = used("select 'frequent'");
        for (int number = 0; number < 100; number++) {
            used("select " + number);
            used("select 'frequent'");
        }
        assertThat(rare.isClosed()).isTrue();
        assertThat(frequent.isClosed()).isFalse();
    }

    private PreparedStatement used(String query) throws SQLException {
        List<PreparedStatement> seen = new ArrayList<>();
        statements.run(connection, query, statement -> {
            seen.add(statement);
            return numberFrom(statement);
        });
        return seen.get(0);
    }

    private int numberFrom(PreparedStatement statement) throws SQLException {
        try (ResultSet rows = statement.executeQuery()) {
            rows.next();
            return rows.getInt(1);
        }
    }
}
