package cornerstone.account.link;

import cornerstone.account.preference.Languages;
import cornerstone.account.user.CurrentUser;
import cornerstone.account.user.UserService;
import cornerstone.platform.Language;
import cornerstone.platform.Words;
import cornerstone.platform.mail.Letter;
import cornerstone.platform.mail.MailOutcome;
import cornerstone.platform.mail.PostOffice;
import jakarta.enterprise.context.ApplicationScoped;

/** Mails the links that an admin has made. */
@ApplicationScoped
class LinkLetters {
    private final PostOffice post;
    private final Languages languages;
    private final UserService users;
    private final CurrentUser currentUser;

    LinkLetters(PostOffice post, Languages languages, UserService users, CurrentUser currentUser) {
        this.post = post;
        this.languages = languages;
        this.users = users;
        this.currentUser = currentUser;
    }

    MailOutcome sendInvitation(String email, String url) {
        return send("invitation", email, languages.ofCaller(), url);
    }

    MailOutcome sendReset(String userId, String url) {
        return send(
                "reset", users.get(userId).email(), languages.chosenBy(userId).orElseGet(languages::ofCaller), url);
    }

    private MailOutcome send(String kind, String email, Language language, String url) {
        Words words = Letter.wordsIn(language);
        String admin = Letter.oneLine(users.get(currentUser.id()).displayName());
        return post.send(new Letter(email, words.of(kind + ".subject", admin), words.of(kind + ".body", admin, url)))
                .outcome();
    }
}
