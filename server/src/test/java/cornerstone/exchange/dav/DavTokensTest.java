package cornerstone.exchange.dav;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.account.login.RequestLimit;
import cornerstone.account.secret.Tokens;
import cornerstone.account.user.Role;
import cornerstone.account.user.Standing;
import cornerstone.platform.Language;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.http.Callers;
import cornerstone.testing.Answer;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DavTokensTest extends DavTestBase {
    private static final String PROFILE = "/api/users/me/dav/profile";
    private static final String LINKS = "/api/users/me/dav/addresses";

    @Test
    void aTokenWorksUntilItIsReplacedOrRevoked() {
        assertThat(member.get(TOKEN).response().asString()).isEqualTo("{\"hasToken\":false}");
        String first = tokenOf(member);
        assertThat(first).matches("[0-9a-f]{64}");
        member.get(TOKEN).has("{hasToken: true, createdAt: '2027-01-11T09:00:00.000Z'}");
        list(first, "/dav/").is(207);
        assertThat(installation.column("select token_hash || token_sealed as kept from dav_tokens", "kept"))
                .singleElement()
                .asString()
                .doesNotContain(first);

        String second = tokenOf(member);
        list(first, "/dav/").is(401);
        list(second, "/dav/").is(207);

        member.delete(TOKEN).is(204);
        member.delete(TOKEN).is(204);
        list(second, "/dav/").is(401);
        assertThat(installation.column("select action from audit_log where action like 'DAV%' order by id", "action"))
                .containsExactly("DAV_TOKEN_CREATED", "DAV_TOKEN_CREATED", "DAV_TOKEN_REVOKED");
    }

    @Test
    void neitherTheCookieNorABrokenHeaderLetsAnyoneIn() {
        Answer refused = admin.get("/dav/no/such/thing").is(401);
        assertThat(refused.header("WWW-Authenticate")).isEqualTo("Basic realm=\"Cornerstone DAV\"");
        for (String header : List.of("Basic", "Basic !!!", "Basic bm9jb2xvbg==", "Bearer " + tokenOf(admin))) {
            new Answer(stranger.request().header("Authorization", header).get("/dav/")).is(401);
        }
    }

    @Test
    void accessEndsWithTheAccountForGood() {
        String token = tokenOf(member);
        String subscription = member.get(LINKS).text("subscriptionUrl");
        admin.delete("/api/users/" + memberId).is(204);
        admin.post("/api/users/" + memberId + "/reactivate").is(200);
        list(token, "/dav/").is(401);
        stranger.get(subscription).is(401);
    }

    @Test
    void aTokenThatMovedInWorksAndGetsItsProfileWithItsFirstUse() {
        String token = "Old token: any/shape";
        installation.execute(
                "insert into dav_tokens (user_id, token_hash, created_at) values (?, ?, '2025-03-01T08:00:00.000Z')",
                memberId,
                Tokens.digest(token));
        member.get(PROFILE).isRefused(404, "DAV_TOKEN_NOT_FOUND");
        member.get(LINKS).has("{subscriptionUrl: null}");

        list(token, CALENDAR).is(207);
        assertThat(values(member.get(PROFILE), "CalDAVPassword")).containsExactly(token);
    }

    @Test
    void theSubscriptionOpensTheCalendarAndNothingElse() {
        job("Screed", 2);
        milestone("{title: 'Move in', targetDate: '2027-10-01'}");
        String token = tokenOf(member);
        String address = member.get(LINKS).text("subscriptionUrl");
        String key = address.replaceAll(".*key=|&.*", "");

        Answer calendar = stranger.get(address).is(200);
        assertThat(calendar.response().asString())
                .contains("SUMMARY:Screed\r\n", "SUMMARY:Move in\r\n", "X-WR-CALNAME:");
        new Answer(stranger.request()
                        .header("If-None-Match", calendar.header("ETag"))
                        .get(address))
                .is(304);
        assertThat(address).doesNotContain(token);
        list(key, ADDRESSES).is(401);
        stranger.get(ADDRESSES + "?key=" + key).is(401);
        tokenOf(admin);
        stranger.get(address.replace(memberId, adminId)).is(401);
        stranger.get("/dav/calendar.ics?key=").is(401);

        tokenOf(member);
        stranger.get(address).is(401);
    }

    @Test
    void theAppleProfileHoldsBothAccountsUnderLastingIds() {
        member.get(PROFILE).isRefused(404, "DAV_TOKEN_NOT_FOUND");
        String token = tokenOf(member);
        Answer profile = member.get(PROFILE).is(200);

        assertThat(profile.header("Content-Type")).startsWith("application/x-apple-aspen-config");
        assertThat(values(profile, "PayloadType"))
                .containsExactly("Configuration", "com.apple.caldav.account", "com.apple.carddav.account");
        assertThat(values(profile, "CardDAVPassword")).containsExactly(token);
        assertThat(values(profile, "CalDAVUsername")).containsExactly("member@example.com");
        assertThat(values(profile, "CalDAVPort")).containsExactly(String.valueOf(RestAssured.port));
        tokenOf(member);
        assertThat(values(member.get(PROFILE), "PayloadUUID"))
                .doesNotHaveDuplicates()
                .isEqualTo(values(profile, "PayloadUUID"));
    }

    @Test
    void aContractorsProfileBehindHttpsHasOnlyTheCalendar() {
        var contractor = new Subscriber(new Standing("1", Role.CONTRACTOR, "2"), "a&b@example.com", Language.EN);
        assertThat(new String(
                        new AppleProfile(contractor, "t", "https://house.example.com").write(), StandardCharsets.UTF_8))
                .contains(
                        "<key>CalDAVHostName</key><string>house.example.com</string>",
                        "<key>CalDAVPort</key><integer>443</integer><key>CalDAVUseSSL</key><true/>",
                        "a&amp;b@example.com")
                .doesNotContain("CardDAV");
    }

    @Inject
    DavTokens tokens;

    @Inject
    Contents contents;

    @Inject
    Callers callers;

    @Test
    void wrongTokensCountAgainstTheLimit() {
        Configuration two = Configuration.read(Map.of("RATE_LIMIT_PER_MINUTE", "2")::get);
        QuarkusMock.installMockForType(
                new DavService(tokens, contents, new RequestLimit(two, clock), callers, two), DavService.class);

        list("wrong", "/dav/").is(401);
        stranger.get("/dav/calendar.ics?key=wrong").is(401);
        assertThat(list("wrong", "/dav/").is(429).header("Retry-After")).isEqualTo("60");
    }

    private static List<String> values(Answer profile, String key) {
        return at(profile, "//key[. = '" + key + "']/following-sibling::*[1]");
    }
}
