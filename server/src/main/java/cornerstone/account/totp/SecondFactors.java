package cornerstone.account.totp;

import cornerstone.account.audit.Audit;
import cornerstone.account.audit.AuditAction;
import cornerstone.account.login.SecondFactor;
import cornerstone.account.secret.Tokens;
import cornerstone.account.secret.Vault;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The stored secrets and recovery codes. Each code works once. */
@ApplicationScoped
class SecondFactors implements SecondFactor {
    private static final int RECOVERY_CODES = 10;

    private final Sql sql;
    private final Vault vault;
    private final Clock clock;
    private final Audit audit;

    SecondFactors(Sql sql, Vault vault, Clock clock, Audit audit) {
        this.sql = sql;
        this.vault = vault;
        this.clock = clock;
        this.audit = audit;
    }

    @Transactional
    TotpStatus statusOf(String userId) {
        return new TotpStatus(
                sql.exists("select 1 from second_factors where user_id = ? and confirmed", userId),
                sql.count("from recovery_codes where user_id = ?", userId));
    }

    /** Answers a new secret, which counts for nothing until it is confirmed. */
    @Writes
    byte[] propose(String userId) {
        requireOff(userId);
        byte[] secret = Tokens.randomBytes(Totp.SECRET_BYTES);
        remove(userId);
        sql.update(
                "insert into second_factors (user_id, sealed_secret, confirmed) values (?, ?, false)",
                userId,
                vault.seal(secret, userId));
        return secret;
    }

    /** Answers the recovery codes. */
    @Writes
    List<String> confirm(String userId, String code) {
        requireOff(userId);
        if (!spendAppCode(userId, plain(code))) {
            throw new ApiException(ErrorCode.INVALID_CREDENTIALS, "The code is wrong. Check the time on your phone.");
        }
        List<String> codes =
                Stream.generate(Tokens::legible).limit(RECOVERY_CODES).toList();
        sql.update("update second_factors set confirmed = true where user_id = ?", userId);
        sql.updateEach(
                "insert into recovery_codes (user_id, code_hash) values (?, ?)",
                codes,
                each -> List.of(userId, Tokens.digest(plain(each))));
        audit.record(AuditAction.TOTP_ENABLED, null, null);
        return codes;
    }

    @Override
    @Writes
    public boolean spend(String userId, String code) {
        if (sql.update(
                        "delete from recovery_codes where user_id = ? and code_hash = ?",
                        userId,
                        Tokens.digest(plain(code)))
                > 0) {
            audit.recordBy(userId, AuditAction.RECOVERY_CODE_USED, null, null);
            return true;
        }
        return statusOf(userId).enabled() && spendAppCode(userId, plain(code));
    }

    @Writes
    void remove(String userId) {
        sql.update("delete from second_factors where user_id = ?", userId);
    }

    /** Moves the secrets under today's key, so that the key file is no longer needed once ENCRYPTION_KEY is set. */
    @Writes
    void reseal(@Observes StartupEvent start) {
        for (String userId : sql.list("select user_id from second_factors", row -> row.text("user_id"))) {
            secretOf(userId)
                    .ifPresentOrElse(
                            secret -> sql.update(
                                    "update second_factors set sealed_secret = ? where user_id = ?",
                                    vault.seal(secret, userId),
                                    userId),
                            () -> Log.warn(
                                    "A second factor was stored under another ENCRYPTION_KEY. Only its recovery codes work."));
        }
    }

    private boolean spendAppCode(String userId, String code) {
        sql.update("delete from spent_steps where user_id = ? and step < ?", userId, Totp.stepAt(clock.instant()) - 1);
        return secretOf(userId)
                .flatMap(secret -> Totp.stepOf(code, secret, clock.instant()))
                .filter(step ->
                        sql.update("insert or ignore into spent_steps (user_id, step) values (?, ?)", userId, step) > 0)
                .isPresent();
    }

    private Optional<byte[]> secretOf(String userId) {
        return sql.first(
                        "select sealed_secret from second_factors where user_id = ?",
                        row -> row.text("sealed_secret"),
                        userId)
                .flatMap(stored -> vault.open(stored, userId));
    }

    private void requireOff(String userId) {
        if (statusOf(userId).enabled()) {
            throw new ApiException(ErrorCode.CONFLICT, "The second factor is on already. Turn it off first.");
        }
    }

    private static String plain(String code) {
        return code.replaceAll("[\\s-]", "").toLowerCase(Locale.ROOT);
    }
}
