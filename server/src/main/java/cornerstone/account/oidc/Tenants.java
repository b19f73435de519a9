package cornerstone.account.oidc;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/** Names the provider to Quarkus only when someone signs in, so that one which is down cannot hold up the start. */
@Singleton
class Tenants implements TenantConfigResolver {
    private final Provider provider;

    Tenants(Provider provider) {
        this.provider = provider;
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext exchange, OidcRequestContext<OidcTenantConfig> unused) {
        return Uni.createFrom().item(provider.tenant());
    }
}
