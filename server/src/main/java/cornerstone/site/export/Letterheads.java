package cornerstone.site.export;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.Language;
import cornerstone.platform.Words;
import cornerstone.platform.store.Sql;
import cornerstone.platform.wire.Patch;
import cornerstone.project.reference.References;
import cornerstone.project.settings.Settings;
import cornerstone.project.settings.SettingsService;
import jakarta.inject.Singleton;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Today's letterhead. The sender is the settings' owner, or else the user, unless the request names one. */
@Singleton
record Letterheads(SettingsService settings, CurrentUser currentUser, Sql sql) {
    Letterhead to(Address recipient, Patch<@Nullable String> sender, Patch<Language> language) {
        Settings project = settings.current();
        return new Letterhead(
                new Words(language.or(Language.EN), project.zone()),
                sender.value().map(Address::of).orElseGet(() -> Address.of(ownerOf(project), project.address())),
                recipient,
                project,
                settings.today());
    }

    private String ownerOf(Settings project) {
        return Objects.requireNonNullElseGet(
                project.ownerName(),
                () -> Objects.requireNonNull(References.in(sql).user(currentUser.id()))
                        .displayName());
    }
}
