package cornerstone.insight.digest;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.account.user.Role;
import cornerstone.insight.attention.AttentionKind;
import cornerstone.platform.Language;
import cornerstone.platform.mail.Letter;
import cornerstone.platform.mail.MailTestBase;
import cornerstone.testing.Caller;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The house stands in Berlin, where 07:00 in January is 06:00 UTC. */
@QuarkusTest
class DigestTest extends MailTestBase {
    private static final String DIGEST = "/api/users/me/digest";

    @Inject
    DigestRound round;

    private String milestone;

    @BeforeEach
    void missAMilestone() {
        admin.patch("/api/settings", "{projectName: 'Lindenweg', timeZone: 'Europe/Berlin'}")
                .is(200);
        milestone = milestone("{title: 'Roof on', targetDate: '2027-01-08'}");
    }

    @Test
    void aDailyDigestComesOnceEachMorningFromTheNext() {
        member.get(DIGEST).has("{frequency: 'never'}");
        choose(member, "daily", "en");
        member.get(DIGEST).has("{frequency: 'daily'}");
        assertThat(sentBy("11T12:00", "12T05:59")).isZero();
        assertThat(sentBy("12T06:00")).isEqualTo(1);
        choose(member, "daily", "de");
        assertThat(sentBy("12T06:05", "12T22:59", "12T23:30")).isEqualTo(1);
        assertThat(sentBy("13T06:00")).isEqualTo(2);
        choose(member, "never", "en");
        assertThat(sentBy("14T06:00")).isEqualTo(2);
    }

    @Test
    void aWeeklyDigestComesOnMondayOrAsSoonAfterAsTheServerRuns() {
        choose(member, "weekly", "en");
        assertThat(sentBy("12T06:00", "17T06:00")).isZero();
        assertThat(sentBy("18T06:00", "19T06:00")).isEqualTo(1);
        assertThat(sentBy("27T06:00", "28T06:00")).isEqualTo(2);
    }

    @Test
    void aFailureIsTriedAgainAfterAnHour() {
        choose(member, "daily", "en");
        smtp.changePassword();
        assertThat(sentBy("12T06:00")).isZero();
        smtp.restart();
        assertThat(sentBy("12T06:59")).isZero();
        assertThat(sentBy("12T07:00", "12T08:00")).isEqualTo(1);
    }

    @Test
    void nothingIsSentWhileAllIsSnoozed() {
        choose(member, "daily", "en");
        member.post(
                        "/api/attention/snoozes",
                        "{key: '%s', until: '2027-01-13'}",
                        member.get("/api/attention").text("items[0].key"))
                .is(204);
        assertThat(sentBy("12T06:00")).isZero();
        assertThat(sentBy("13T06:00")).isEqualTo(1);
    }

    @Test
    void whoeverLosesTheListLosesTheDigest() {
        String viewer = installation.addUser(Role.VIEWER, null);
        choose(installation.signIn(viewer), "daily", "en");
        choose(member, "daily", "en");
        assertThat(sentBy("12T06:00")).isEqualTo(2);
        admin.delete("/api/users/" + memberId).is(204);
        admin.patch("/api/users/" + viewer, "{role: 'contractor', vendorId: '%s'}", vendor("Firm"))
                .is(200);
        assertThat(sentBy("13T06:00")).isEqualTo(2);
    }

    @Test
    void itIsInTheLanguageOfTheBrowserAndLinksToEachRecord() {
        setExternalUrl();
        member.patch("/api/users/me/preferences", "{key: 'locale', value: 'system'}")
                .is(200);
        choose(member, "daily", "de");
        sentBy("12T06:00");
        assertThat(onlyMail().subject()).isEqualTo("Lindenweg: 1 offener Punkt");
        assertThat(onlyMail().body()).startsWith("""
                ÜBERFÄLLIG

                * Roof on
                  Der Meilenstein verfehlt seinen Zieltermin am 8. Januar 2027.
                  https://house.example/schedule/milestones/""" + milestone + "\n");
    }

    @Test
    void aChosenLanguageWinsAndTitlesStayText() {
        choose(member, "daily", "de");
        member.patch("/api/users/me/preferences", "{key: 'locale', value: 'en'}")
                .is(200);
        installation.execute("update milestones set title = ?", "<b>{0}\r\n.\r\nOVERDUE");
        milestone("{title: 'Keys', targetDate: '2027-01-09'}");
        sentBy("12T06:00");
        assertThat(onlyMail().subject()).isEqualTo("Lindenweg: 2 things need attention");
        assertThat(onlyMail().body()).contains("* <b>{0} . OVERDUE\n").doesNotContain("http");
    }

    @Test
    void everyKindOfMatterHasItsSentence() {
        for (Language language : Language.values()) {
            for (AttentionKind kind : AttentionKind.values()) {
                assertThat(Letter.wordsIn(language).nameOf("matter", kind.name()))
                        .endsWith(".");
            }
        }
    }

    private void choose(Caller reader, String frequency, String language) {
        reader.patch(DIGEST, "{frequency: '%s', language: '%s'}", frequency, language)
                .is(200);
    }

    /** Goes the round at these moments of January, in UTC, and answers how many mails there are by then. */
    private int sentBy(String... moments) {
        for (String moment : moments) {
            clock.set(Instant.parse("2027-01-" + moment + ":00Z"));
            round.deliver();
        }
        return smtp.received().size();
    }
}
