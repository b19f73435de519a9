package cornerstone.account.link;

import cornerstone.account.preference.Languages;
import cornerstone.account.secret.Tokens;
import cornerstone.platform.Language;
import cornerstone.platform.Words;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.mail.Letter;
import cornerstone.platform.mail.MailOutcome;
import cornerstone.platform.mail.PostOffice;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Mails a reset link to whoever asks for their own. The address is looked up only on another thread, so that neither
 * the answer nor the time it takes tells whether there is such an account.
 */
@ApplicationScoped
class ForgottenPasswords {
    private static final int MOST_WAITING = 100;

    private final ExecutorService queue = new ThreadPoolExecutor(
            0, 1, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(MOST_WAITING), new ThreadPoolExecutor.DiscardPolicy());
    private final PasswordResets resets;
    private final PostOffice post;
    private final Languages languages;

    ForgottenPasswords(PasswordResets resets, PostOffice post, Languages languages) {
        this.resets = resets;
        this.post = post;
        this.languages = languages;
    }

    void ask(String email) {
        if (!post.canSendLinks()) {
            throw new ApiException(
                    ErrorCode.CONFLICT,
                    "Links are mailed only if SMTP_HOST and EXTERNAL_URL are set. Ask an administrator for one.");
        }
        Language onScreen = languages.ofCaller();
        queue.execute(() -> answer(email, onScreen));
    }

    @ActivateRequestContext
    void answer(String email, Language onScreen) {
        resets.awaitingLink(email).ifPresent(user -> {
            String token = Tokens.random();
            resets.add(user, token);
            Words words = Letter.wordsIn(languages.chosenBy(user.id()).orElse(onScreen));
            String url = post.linkTo("/reset#" + token).orElseThrow();
            Letter letter = new Letter(user.email(), words.of("reset.subject"), words.of("forgotten.body", url));
            if (post.send(letter).outcome() != MailOutcome.SENT) {
                resets.cutShort(token);
            }
        });
    }

    @PreDestroy
    void stop() {
        queue.shutdownNow();
    }
}
