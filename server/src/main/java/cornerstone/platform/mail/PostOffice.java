package cornerstone.platform.mail;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.config.MailSettings;
import io.quarkus.logging.Log;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The one way out for e-mail. */
@ApplicationScoped
public class PostOffice {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final ReactiveMailer mailer;
    private final Context eventLoop;
    private final @Nullable MailSettings settings;
    private final @Nullable String externalUrl;

    @Inject
    PostOffice(ReactiveMailer mailer, Vertx vertx, Configuration configuration) {
        this(mailer, vertx, configuration.mail(), configuration.externalUrl());
    }

    PostOffice(ReactiveMailer mailer, Vertx vertx, @Nullable MailSettings settings, @Nullable String externalUrl) {
        this.eventLoop = ((VertxInternal) vertx).createEventLoopContext();
        this.mailer = mailer;
        this.settings = settings;
        this.externalUrl = externalUrl;
    }

    public boolean isOpen() {
        return settings != null;
    }

    /** Whether a mail can link to this installation without trusting a request for its address. */
    public boolean canSendLinks() {
        return isOpen() && externalUrl != null;
    }

    public Optional<String> linkTo(String path) {
        return Optional.ofNullable(externalUrl).map(address -> address + path);
    }

    /** Never throws, but may wait for ten seconds: call it outside any transaction. */
    public MailReceipt send(Letter letter) {
        if (!isOpen()) {
            return MailReceipt.of(MailOutcome.NOT_SET_UP);
        }
        MailReceipt receipt = letter.to().matches(MailSettings.PLAIN_ADDRESS)
                ? handOver(letter)
                : MailReceipt.of(MailOutcome.RECIPIENT_REFUSED);
        if (receipt.outcome() != MailOutcome.SENT) {
            Log.warnf("An e-mail was not sent (%s). The test under Settings > Email says more.", receipt.outcome());
        }
        return receipt;
    }

    private MailReceipt handOver(Letter letter) {
        Mail mail = Mail.withText(letter.to(), letter.subject(), letter.body())
                .addHeader("Auto-Submitted", "auto-generated");
        try {
            // Not cancelled when the time is up: Mutiny would log a later failure, with its address.
            // Begun on another thread, the client now and then misses the server's greeting and waits for ever.
            Uni.createFrom()
                    .deferred(() -> mailer.send(mail))
                    .runSubscriptionOn(task -> eventLoop.runOnContext(now -> task.run()))
                    .subscribeAsCompletionStage()
                    .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .join();
            return MailReceipt.of(MailOutcome.SENT);
        } catch (RuntimeException failure) {
            return MailReceipt.ofFailure(failure);
        }
    }
}
