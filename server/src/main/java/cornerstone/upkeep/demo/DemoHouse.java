package cornerstone.upkeep.demo;

import cornerstone.account.user.CurrentUser;
import cornerstone.account.user.NewUser;
import cornerstone.account.user.Role;
import cornerstone.account.user.UserService;
import cornerstone.account.user.UserView;
import cornerstone.platform.store.Writes;
import cornerstone.platform.wire.Requests;
import cornerstone.project.settings.SettingsService;
import cornerstone.site.journal.Journal;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import java.util.List;
import java.util.function.Consumer;

/** Enters the files in resources/demo through the services, as a user would. */
@ApplicationScoped
class DemoHouse {
    static final String EMAIL = "demo@example.com";
    static final String VIEWER = "viewer@example.com";
    static final String CONTRACTOR = "contractor@example.com";
    static final String PASSWORD = "a house of our own";

    private final UserService users;
    private final CurrentIdentityAssociation identity;
    private final Requests requests;
    private final SettingsService settings;
    private final DemoPlan plan;
    private final List<Consumer<DemoFiles>> chapters;

    DemoHouse(
            UserService users,
            CurrentIdentityAssociation identity,
            Requests requests,
            SettingsService settings,
            DemoProject project,
            DemoPlan plan,
            DemoBudget budget,
            DemoSite site,
            DemoDocuments documents) {
        this.users = users;
        this.identity = identity;
        this.requests = requests;
        this.settings = settings;
        this.plan = plan;
        // A file comes after those that it refers to.
        this.chapters = List.of(project::enter, plan::enter, budget::enter, site::enter, documents::enter);
    }

    /** One transaction, so that an interrupted start leaves the installation empty. */
    @Writes
    @ActivateRequestContext
    boolean loadIfEmpty() {
        if (!users.isSetupRequired()) {
            return false;
        }
        UserView owner = users.setUp(EMAIL, "Demo", PASSWORD);
        identity.setIdentity(CurrentUser.identityOf(owner.id(), owner.role()));
        DemoFiles files = new DemoFiles(requests, settings.today(), owner.id());
        Journal.muted(() -> chapters.forEach(chapter -> chapter.accept(files)));
        plan.delay(files);
        users.create(new NewUser(VIEWER, "Demo viewer", PASSWORD, Role.VIEWER, null));
        users.create(new NewUser(CONTRACTOR, "Demo contractor", PASSWORD, Role.CONTRACTOR, files.idOf("builder")));
        return true;
    }
}
