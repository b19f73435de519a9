package cornerstone.account.preference;

import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PreferencesTest extends ApiTest {
    private static final String MINE = "/api/users/me/preferences";

    @Test
    void preferencesAreOverwrittenRemovedAndPrivate() {
        member.patch(MINE, "{key: 'theme', value: 'dark'}").is(200);
        member.patch(MINE, "{key: 'theme', value: ''}").has("{preference: {key: 'theme', value: ''}}");
        member.get(MINE).has("{preferences: [{key: 'theme', value: ''}]}");
        admin.get(MINE).has("{preferences: []}");
        admin.delete(MINE + "/theme").is(404);
        member.delete(MINE + "/theme").is(204);
        member.patch(MINE, "{key: '', value: 'x'}").isInvalid("/key", "too_short");
    }

    @Test
    void aKeyMayHoldAnyCharacter() {
        member.patch(MINE, "{key: 'a/b ö', value: 'x'}").is(200);
        new Answer(member.request().urlEncodingEnabled(false).delete(MINE + "/a%2Fb%20%C3%B6")).is(204);
    }
}
