package cornerstone.account.rescue;

import cornerstone.account.audit.AuditAction;
import cornerstone.account.secret.Tokens;
import cornerstone.account.user.Passwords;
import cornerstone.account.user.Role;
import cornerstone.platform.Text;
import cornerstone.platform.Timestamps;
import cornerstone.platform.config.CannotStartException;
import cornerstone.platform.store.DatabaseFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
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
        try (Connection connection = DatabaseFiles.open(database)) {
            connection.setAutoCommit(false);
            String id = activeUser(connection, email);
            String now = Timestamps.format(clock.instant());
            DatabaseFiles.execute(
                    connection,
                    "update users set password_hash = ?, auth_provider = 'LOCAL', updated_at = ? where id = ?",
                    hash,
                    now,
                    id);
            for (String table : LOCKS) {
                DatabaseFiles.execute(connection, "delete from " + table + " where user_id = ?", id);
            }
            DatabaseFiles.execute(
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
        String active = " from users where deactivated_at is null and ";
        List<String> ids = DatabaseFiles.column(connection, "select id" + active + "email_key = ?", Text.fold(email));
        if (ids.isEmpty()) {
            throw new CannotStartException("No active account has this address. The admins are: "
                    + String.join(
                            ", ",
                            DatabaseFiles.column(connection, "select email" + active + "role = ?", Role.ADMIN.name())));
        }
        return ids.get(0);
    }
}
