package cornerstone.testing;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.account.login.LoginSessions;
import cornerstone.account.user.NewUser;
import cornerstone.account.user.Role;
import cornerstone.account.user.UserService;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import javax.sql.DataSource;
import org.hibernate.SessionFactory;
import org.sqlite.SQLiteConnection;

/** Puts the database back to a fresh installation with an admin and a member, in a few milliseconds. */
@ApplicationScoped
public class Installation {
    public static final String PASSWORD = "correct horse battery";

    record Account(String id, String token) {}

    private static final String SNAPSHOT =
            Path.of("target", "fresh-installation.db").toAbsolutePath().toString();

    @Inject
    DataSource database;

    @Inject
    SessionFactory hibernate;

    @Inject
    Sql sql;

    @Inject
    UserService users;

    @Inject
    LoginSessions sessions;

    private List<Account> accounts;

    /** Answers the admin and the member. */
    List<Account> reset() throws SQLException {
        boolean first = accounts == null;
        if (first) {
            accounts = List.of(
                    account("admin@example.com", "Admin", Role.ADMIN),
                    account("member@example.com", "Member", Role.MEMBER));
        }
        try (Connection connection = database.getConnection()) {
            var sqlite = connection.unwrap(SQLiteConnection.class).getDatabase();
            int result = first ? sqlite.backup("main", SNAPSHOT, null) : sqlite.restore("main", SNAPSHOT, null);
            assertThat(result).as("SQLite's result code").isZero();
        }
        execute("update login_sessions set expires_at = ?1, last_seen_at = ?1", "2500-01-01T00:00:00.000Z");
        return accounts;
    }

    /** Adds someone such as viewer@example.com, without the time that a password takes, and answers their id. */
    public String addUser(Role role, String vendorId) {
        String id = UUID.randomUUID().toString();
        execute("""
        insert into users (id, email, email_key, display_name, role, vendor_id, auth_provider, password_hash, created_at, updated_at)
        select ?1, ?2, ?2, 'Guest', ?3, ?4, auth_provider, password_hash, created_at, updated_at from users limit 1
        """, id, role.name().toLowerCase(Locale.ROOT) + "@example.com", role, vendorId);
        return id;
    }

    public void replaceDatabase(Path file) throws SQLException {
        try (Connection connection = database.getConnection()) {
            assertThat(connection.unwrap(SQLiteConnection.class).getDatabase().restore("main", file.toString(), null))
                    .isZero();
        }
    }

    /** A further login, without the time that a password takes. */
    public Caller signIn(String userId) {
        return new Caller(sessions.begin(userId, true, null));
    }

    /** For a state that no route can bring about, or only slowly. */
    @Writes
    public void execute(String command, Object... arguments) {
        sql.update(command, arguments);
    }

    @Transactional
    public List<String> column(String query, String column) {
        return sql.list(query, row -> row.text(column));
    }

    /** What a request costs when nothing is cached or remembered. */
    public long statementsOf(Runnable request) {
        execute("update table_versions set version = random()");
        return statementsOfRepeated(request);
    }

    public long statementsOfRepeated(Runnable request) {
        long before = statements();
        request.run();
        return statements() - before;
    }

    private long statements() {
        return CountingSql.STATEMENTS.get() + hibernate.getStatistics().getPrepareStatementCount();
    }

    private Account account(String email, String name, Role role) {
        String id = users.create(new NewUser(email, name, PASSWORD, role, null)).id();
        return new Account(id, signIn(id).token());
    }
}
