package cornerstone.account.rescue;

import cornerstone.account.audit.AuditAction;
import cornerstone.account.secret.Tokens;
import cornerstone.account.user.Passwords;
import cornerstone.account.user.Role;
import cornerstone.platform.Text;
import cornerstone.platform.Timestamps;
import cornerstone.platform.config.CannotStartException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;

/** Works on the database file without starting the server, and also while one runs. */
public final class ResetPasswordCommand {
    private static final List<String> LOCKS = List.of("login_sessions", "second_factors", "password_resets");

    private ResetPasswordCommand() {}

    /** Answers what to tell the owner. */
    public static String run(Path database, String email, Clock clock) {
        if (!Files.isRegularFile(database)) {
            throw new CannotStartException(
                    "There is no database at " + database + ". Set DATABASE_URL as for the server.");
        }
        String password = Tokens.legible();
        String hash = new Passwords().hash(password);
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database.toUri()
                + "?foreign_keys=true&busy_timeout=10000&transaction_mode=IMMEDIATE")) {
            connection.setAutoCommit(false);
            String id = activeUser(connection, email);
            String now = Timestamps.format(clock.instant());
            execute(
                    connection,
                    "update users set password_hash = ?, auth_provider = 'LOCAL', updated_at = ? where id = ?",
                    hash,
                    now,
                    id);
            for (String table : LOCKS) {
                execute(connection, "delete from " + table + " where user_id = ?", id);
            }
            execute(
                    connection,
                    "insert into audit_log (at, action, subject_id) values (?, ?, ?)",
                    now,
                    AuditAction.PASSWORD_RESET.name(),
                    id);
            connection.commit();
        } catch (SQLException failure) {
            throw new CannotStartException("The password was not changed: " + failure.getMessage());
        }
        return """
                The password of %s is now

                  %s

                Their second factor is off and their devices are signed out.
                Sign in, and choose a password of your own in the settings.""".formatted(email, password);
    }

    private static String activeUser(Connection connection, String email) throws SQLException {
        List<String> admins = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet users = statement.executeQuery("select * from users where deactivated_at is null")) {
            while (users.next()) {
                if (users.getString("email_key").equals(Text.fold(email))) {
                    return users.getString("id");
                }
                if (users.getString("role").equals(Role.ADMIN.name())) {
                    admins.add(users.getString("email"));
                }
            }
        }
        throw new CannotStartException(
                "No active account has this address. The admins are: " + String.join(", ", admins));
    }

    private static void execute(Connection connection, String command, String... arguments) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(command)) {
            for (int i = 0; i < arguments.length; i++) {
                statement.setString(i + 1, arguments[i]);
            }
            statement.executeUpdate();
        }
    }
}
