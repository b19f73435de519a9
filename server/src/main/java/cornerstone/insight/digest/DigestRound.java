package cornerstone.insight.digest;

import cornerstone.account.preference.Languages;
import cornerstone.insight.attention.Attention;
import cornerstone.insight.attention.AttentionItem;
import cornerstone.platform.Words;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.mail.Letter;
import cornerstone.platform.mail.MailOutcome;
import cornerstone.platform.mail.PostOffice;
import cornerstone.project.settings.SettingsService;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.Scheduled.ConcurrentExecution;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Sends the digests that are due. */
@ApplicationScoped
class DigestRound {
    private final Subscriptions subscriptions;
    private final Attention attention;
    private final PostOffice post;
    private final Languages languages;
    private final SettingsService settings;
    private final String currency;

    DigestRound(
            Subscriptions subscriptions,
            Attention attention,
            PostOffice post,
            Languages languages,
            SettingsService settings,
            Configuration configuration) {
        this.subscriptions = subscriptions;
        this.attention = attention;
        this.post = post;
        this.languages = languages;
        this.settings = settings;
        this.currency = configuration.currency();
    }

    @Scheduled(cron = "30 0/5 * * * ?", concurrentExecution = ConcurrentExecution.SKIP)
    void deliver() {
        if (post.isOpen()) {
            subscriptions.due().forEach(this::deliverTo);
        }
    }

    private void deliverTo(Subscriptions.Subscription reader) {
        List<AttentionItem> items = attention.listFor(reader.userId()).stream()
                .filter(item -> item.snoozedUntil() == null)
                .toList();
        Words words = Letter.wordsIn(languages.chosenBy(reader.userId()).orElse(reader.language()));
        Letter letter = new DigestLetter(words, currency, post::linkTo)
                .to(reader.email(), settings.current().projectName(), items);
        // Before sending: a crash or a full disk may cost one digest, but cannot send it over and over.
        subscriptions.markDone(reader);
        if (!items.isEmpty() && post.send(letter).outcome() != MailOutcome.SENT) {
            subscriptions.postpone(reader);
        }
    }
}
