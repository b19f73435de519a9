package cornerstone.exchange.dav;

import cornerstone.account.audit.Audit;
import cornerstone.account.audit.AuditAction;
import cornerstone.account.secret.Tokens;
import cornerstone.account.secret.Vault;
import cornerstone.account.user.Standing;
import cornerstone.account.user.UserDeactivated;
import cornerstone.platform.Language;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Each user's one password for calendar and contacts apps, and the subscription key that is derived from it. */
@ApplicationScoped
class DavTokens {
    /** A token in clear, with its user. */
    record Opened(Subscriber subscriber, String token) {
        /** Opens the calendar alone, and does not give the token away. */
        String subscriptionKey() {
            return subscriber.standing().userId() + "." + Tokens.digest("subscription:" + token);
        }
    }

    record Stored(Subscriber subscriber, @Nullable String cipherText) {
        String userId() {
            return subscriber.standing().userId();
        }
    }

    private final Sql sql;
    private final Clock clock;
    private final Vault vault;
    private final Audit audit;

    DavTokens(Sql sql, Clock clock, Vault vault, Audit audit) {
        this.sql = sql;
        this.clock = clock;
        this.vault = vault;
        this.audit = audit;
    }

    @Transactional
    Optional<Instant> createdAt(String userId) {
        return sql.first(
                "select created_at from dav_tokens where user_id = ?", row -> row.instant("created_at"), userId);
    }

    @Writes
    String issue(String userId) {
        String token = Tokens.random();
        sql.update(
                "replace into dav_tokens (user_id, token_hash, created_at) values (?, ?, ?)",
                userId,
                Tokens.digest(token),
                clock.instant());
        seal(userId, token);
        audit.record(AuditAction.DAV_TOKEN_CREATED, null, null);
        return token;
    }

    @Writes
    void revoke(String userId) {
        if (sql.update("delete from dav_tokens where user_id = ?", userId) > 0) {
            audit.record(AuditAction.DAV_TOKEN_REVOKED, null, null);
        }
    }

    void endWithAccount(@Observes UserDeactivated event) {
        sql.update("delete from dav_tokens where user_id = ?", event.userId());
    }

    /** A token of which only the digest is known, as after moving in, is sealed when an app first shows it. */
    Optional<Subscriber> byToken(String token, @Nullable String languages) {
        Optional<Stored> found = find("token_hash", Tokens.digest(token), languages);
        found.filter(stored -> unseal(stored).isEmpty()).ifPresent(stored -> sealInPassing(stored.userId(), token));
        return found.map(Stored::subscriber);
    }

    Optional<Subscriber> bySubscriptionKey(String key, @Nullable String languages) {
        return open(key.substring(0, Math.max(0, key.lastIndexOf('.'))), languages)
                .filter(opened -> MessageDigest.isEqual(utf8(opened.subscriptionKey()), utf8(key)))
                .map(Opened::subscriber);
    }

    /** Empty without a token, and while only its digest is known. */
    Optional<Opened> open(String userId, @Nullable String languages) {
        return find("user_id", userId, languages).flatMap(this::unseal);
    }

    /** The language is the user's own choice, or else that of the asking device. */
    @Transactional
    Optional<Stored> find(String column, String value, @Nullable String languages) {
        return sql.first(
                """
                select %s, u.email, t.token_sealed, p.value as locale
                from dav_tokens t join users u on u.id = t.user_id
                left join preferences p on p.user_id = u.id and p.key = 'locale'
                where t.%s = ? and u.deactivated_at is null""".formatted(Standing.COLUMNS, column),
                row -> {
                    Language language = Subscriber.languageIn(row.textOrNull("locale"))
                            .or(() -> Subscriber.languageIn(languages))
                            .orElse(Language.EN);
                    return new Stored(
                            new Subscriber(Standing.of(row), row.text("email"), language),
                            row.textOrNull("token_sealed"));
                },
                value);
    }

    @Writes
    void seal(String userId, String token) {
        sql.update(
                "update dav_tokens set token_sealed = ? where token_hash = ?",
                vault.seal(utf8(token), ownerOf(userId)),
                Tokens.digest(token));
    }

    /** With a full disk, apps must still be able to read. */
    private void sealInPassing(String userId, String token) {
        try {
            seal(userId, token);
        } catch (RuntimeException failure) {
            Log.warn("A calendar password could not be sealed", failure);
        }
    }

    private Optional<Opened> unseal(Stored stored) {
        return Optional.ofNullable(stored.cipherText())
                .flatMap(text -> vault.open(text, ownerOf(stored.userId())))
                .map(token -> new Opened(stored.subscriber(), new String(token, StandardCharsets.UTF_8)));
    }

    private static String ownerOf(String userId) {
        return "dav:" + userId;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
