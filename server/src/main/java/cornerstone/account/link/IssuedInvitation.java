package cornerstone.account.link;

/** The link is shown only this once. */
public record IssuedInvitation(Invitation invitation, String url) {}
