package cornerstone.account.user;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.config.FirstAdmin;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;

class FirstAdminAtStart {
    @ActivateRequestContext
    void createIfWanted(
            @Observes @Priority(Interceptor.Priority.APPLICATION + 900) StartupEvent start,
            Configuration configuration,
            UserService users) {
        FirstAdmin admin = configuration.firstAdmin();
        if (admin != null && users.isSetupRequired()) {
            users.setUp(admin.email(), "Admin", admin.password().value());
            Log.info("The first account was made from ADMIN_EMAIL and ADMIN_PASSWORD");
        }
    }
}
