package cornerstone.exchange.movingin;

import cornerstone.platform.Resources;
import cornerstone.platform.store.DatabaseFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is known of the TypeScript Cornerstone's database, whose version is the set of migrations that it records. */
public final class OldFormat {
    static final String NET_AMOUNTS = "0031_fix_vat_storage_semantics.sql";
    private static final String LAST_OF_OLDEST = "0030_translation_keys.sql";

    private static final String FIRST = "0001_create_users_and_sessions.sql";

    /** The tables and columns that are read, under the migration from which on they must be there. */
    private static final Map<String, List<String>> NEEDS = readNeeds();

    private OldFormat() {}

    public static boolean isRecognised(Connection database) throws SQLException {
        return columnsOf("_migrations", database).contains("name")
                && migrationsOf(database).contains(FIRST);
    }

    /** Why a recognised database cannot be converted, as a sentence for its owner. */
    public static Optional<String> obstacleIn(Connection database) throws SQLException {
        List<String> migrations = migrationsOf(database);
        if (!migrations.contains(LAST_OF_OLDEST)) {
            return Optional.of("It was written by a release before 2.2. Update that program and start it once.");
        }
        List<String> missing = new ArrayList<>();
        for (String migration : migrations) {
            for (String need : NEEDS.getOrDefault(migration, List.of())) {
                List<String> words = List.of(need.split("[: ]+"));
                String table = words.get(0);
                List<String> columns = columnsOf(table, database);
                if (columns.isEmpty()) {
                    missing.add("the table " + table);
                } else {
                    words.stream()
                            .skip(1)
                            .filter(column -> !columns.contains(column))
                            .forEach(column -> missing.add("the column " + table + "." + column));
                }
            }
        }
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of("It lacks " + String.join(", ", new LinkedHashSet<>(missing)) + ".");
    }

    static List<String> migrationsOf(Connection database) throws SQLException {
        return DatabaseFiles.column(database, "select name from _migrations order by name");
    }

    static boolean isUnknown(String migration) {
        return migration.compareTo(LAST_OF_OLDEST) > 0 && !NEEDS.containsKey(migration);
    }

    private static List<String> columnsOf(String table, Connection database) throws SQLException {
        return DatabaseFiles.column(database, "select name from pragma_table_info(?)", table);
    }

    private static Map<String, List<String>> readNeeds() {
        try (InputStream file = Resources.open("moving-in/format.txt")) {
            Map<String, List<String>> needs = new HashMap<>();
            List<String> current = new ArrayList<>();
            for (String line : new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.endsWith(".sql")) {
                    current = new ArrayList<>();
                    needs.put(line, current);
                } else if (line.startsWith(" ")) {
                    current.add(line.strip());
                }
            }
            return needs;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
