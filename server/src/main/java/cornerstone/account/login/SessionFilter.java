package cornerstone.account.login;

import cornerstone.account.token.ApiTokens;
import cornerstone.account.user.CurrentUser;
import cornerstone.platform.http.Callers;
import io.quarkus.logging.Log;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.security.spi.runtime.BlockingSecurityExecutor;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;

/** Tells Quarkus who is asking, by an API token or else by the cookie, which makes the routes' rights work. */
@Singleton
class SessionFilter implements HttpAuthenticationMechanism {
    private static final SecurityIdentity STRANGER = QuarkusSecurityIdentity.builder()
            .setPrincipal(new QuarkusPrincipal(""))
            .setAnonymous(true)
            .build();

    private final LoginSessions sessions;
    private final ApiTokens apiTokens;
    private final SessionCookie cookie;
    private final RequestLimit limit;
    private final Callers callers;
    private final BlockingSecurityExecutor worker;

    SessionFilter(
            LoginSessions sessions,
            ApiTokens apiTokens,
            SessionCookie cookie,
            RequestLimit limit,
            Callers callers,
            BlockingSecurityExecutor worker) {
        this.sessions = sessions;
        this.apiTokens = apiTokens;
        this.cookie = cookie;
        this.limit = limit;
        this.callers = callers;
        this.worker = worker;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext exchange, IdentityProviderManager unused) {
        return worker.executeBlocking(() -> {
                    Optional<SecurityIdentity> identity = ApiTokens.offeredIn(
                                    exchange.request().getHeader("Authorization"))
                            .map(token -> byApiToken(token, exchange))
                            .orElseGet(() -> cookie.tokenOf(exchange).flatMap(token -> byCookie(token, exchange)));
                    limit.count(identity.map(user -> user.getPrincipal().getName())
                            .orElseGet(() -> callers.addressOf(exchange)));
                    return identity;
                })
                .map(identity -> identity.orElse(STRANGER));
    }

    /** Goes first and answers for strangers too, so that Quarkus never asks the single sign-on provider by itself. */
    @Override
    public int getPriority() {
        return 2 * DEFAULT_PRIORITY;
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext exchange) {
        return Uni.createFrom().item(new ChallengeData(401));
    }

    static boolean onlyReads(RoutingContext exchange) {
        return Set.of("GET", "HEAD", "OPTIONS")
                .contains(exchange.request().method().name());
    }

    private Optional<SecurityIdentity> byCookie(String token, RoutingContext exchange) {
        return sessions.find(token).map(login -> {
            if (login.dueForRenewal() || !login.seenLately()) {
                inPassing(() -> {
                    sessions.noteUse(token, login.dueForRenewal());
                    if (login.dueForRenewal()) {
                        cookie.set(exchange, token, true);
                    }
                });
            }
            return CurrentUser.identityOf(login.user(), login.user().role().rights());
        });
    }

    private Optional<SecurityIdentity> byApiToken(String token, RoutingContext exchange) {
        return apiTokens.find(token).map(bearer -> {
            if (!bearer.usedLately()) {
                inPassing(() -> apiTokens.noteUse(token));
            }
            return CurrentUser.identityOf(bearer.user(), bearer.rights(onlyReads(exchange)));
        });
    }

    /** With a full disk, people must still be able to read. */
    private static void inPassing(Runnable write) {
        try {
            write.run();
        } catch (RuntimeException failure) {
            Log.warn("The use of a login or token could not be noted", failure);
        }
    }
}
