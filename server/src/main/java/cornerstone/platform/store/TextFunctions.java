package cornerstone.platform.store;

import cornerstone.platform.Text;
import io.agroal.api.AgroalPoolInterceptor;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.UnaryOperator;
import org.sqlite.Function;
import org.sqlite.SQLiteConnection;

/** Gives queries {@code fold} and {@code sort_key}. The schema uses neither, so any SQLite tool can open the file. */
@Singleton
class TextFunctions implements AgroalPoolInterceptor {
    @Override
    public void onConnectionCreate(Connection connection) {
        try {
            SQLiteConnection sqlite = connection.unwrap(SQLiteConnection.class);
            define(sqlite, "fold", Text::fold);
            define(sqlite, "sort_key", Text::sortKey);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static void define(Connection connection, String name, UnaryOperator<String> rule) throws SQLException {
        Function function = new Function() {
            @Override
            protected void xFunc() throws SQLException {
                String text = value_text(0);
                if (text == null) {
                    result();
                } else {
                    result(rule.apply(text));
                }
            }
        };
        Function.create(connection, name, function, 1, Function.FLAG_DETERMINISTIC);
    }
}
