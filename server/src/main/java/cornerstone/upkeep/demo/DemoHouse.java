package cornerstone.upkeep.demo;

import cornerstone.account.user.CurrentUser;
import cornerstone.account.user.UserService;
import cornerstone.account.user.UserView;
import cornerstone.budget.line.BudgetLineFields;
import cornerstone.budget.line.BudgetLineService;
import cornerstone.budget.line.LineOwner;
import cornerstone.budget.source.SourceFields;
import cornerstone.budget.source.SourceService;
import cornerstone.plan.dependency.DependencyService;
import cornerstone.plan.dependency.NewDependency;
import cornerstone.plan.workitem.WorkItemFields;
import cornerstone.plan.workitem.WorkItemService;
import cornerstone.platform.store.Writes;
import cornerstone.platform.wire.Requests;
import cornerstone.project.settings.SettingsService;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;

/** Enters the files in resources/demo through the services, as a user would. A feature adds a file and a line. */
@ApplicationScoped
class DemoHouse {
    static final String EMAIL = "demo@example.com";
    static final String PASSWORD = "a house of our own";

    private final UserService users;
    private final CurrentIdentityAssociation identity;
    private final Requests requests;
    private final SettingsService settings;
    private final WorkItemService workItems;
    private final DependencyService dependencies;
    private final SourceService sources;
    private final BudgetLineService lines;

    DemoHouse(
            UserService users,
            CurrentIdentityAssociation identity,
            Requests requests,
            SettingsService settings,
            WorkItemService workItems,
            DependencyService dependencies,
            SourceService sources,
            BudgetLineService lines) {
        this.users = users;
        this.identity = identity;
        this.requests = requests;
        this.settings = settings;
        this.workItems = workItems;
        this.dependencies = dependencies;
        this.sources = sources;
        this.lines = lines;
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
        enter(new DemoFiles(requests, settings.today()));
        return true;
    }

    /** A file comes after those that it refers to. */
    private void enter(DemoFiles files) {
        files.records(
                "work-items",
                WorkItemFields.class,
                fields -> workItems.create(fields).core().id());
        files.children("dependencies", NewDependency.class, dependencies::create);
        files.records(
                "budget-sources",
                SourceFields.class,
                fields -> sources.create(fields).id());
        files.children(
                "budget-lines", BudgetLineFields.class, (id, fields) -> lines.create(LineOwner.workItem(id), fields));
    }
}
