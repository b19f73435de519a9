package cornerstone.account.mail;

import cornerstone.account.preference.Languages;
import cornerstone.account.user.Access;
import cornerstone.account.user.CurrentUser;
import cornerstone.account.user.UserService;
import cornerstone.platform.Words;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.config.MailSettings;
import cornerstone.platform.mail.Letter;
import cornerstone.platform.mail.MailReceipt;
import cornerstone.platform.mail.PostOffice;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jspecify.annotations.Nullable;

@Path("/api/mail")
@RolesAllowed(Access.ADMIN)
public class MailSetupResource {
    public record MailServer(String host, int port, MailSettings.MailSecurity security, String from) {}

    /** E-mail is off without a server. */
    public record MailSetup(@Nullable MailServer server) {}

    private final Configuration configuration;
    private final PostOffice post;
    private final UserService users;
    private final CurrentUser currentUser;
    private final Languages languages;

    MailSetupResource(
            Configuration configuration,
            PostOffice post,
            UserService users,
            CurrentUser currentUser,
            Languages languages) {
        this.configuration = configuration;
        this.post = post;
        this.users = users;
        this.currentUser = currentUser;
        this.languages = languages;
    }

    @GET
    public MailSetup setup() {
        MailSettings mail = configuration.mail();
        return new MailSetup(
                mail == null ? null : new MailServer(mail.host(), mail.port(), mail.security(), mail.from()));
    }

    /** Writes to the caller's own address. */
    @POST
    @Path("test")
    public MailReceipt test() {
        Words words = Letter.wordsIn(languages.ofCaller());
        return post.send(
                new Letter(users.get(currentUser.id()).email(), words.of("test.subject"), words.of("test.body")));
    }
}
