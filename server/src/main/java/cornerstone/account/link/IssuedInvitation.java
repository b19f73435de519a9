package cornerstone.account.link;

import cornerstone.platform.mail.MailOutcome;

/** The link is shown only this once. */
public record IssuedInvitation(Invitation invitation, String url, MailOutcome mail) {}
