package cornerstone.account.user;

/** What a route asks for in {@code @RolesAllowed}. Routes name a right and not a role, so a new role changes no route. */
public final class Access {
    /** One's own name and preferences. */
    public static final String SELF = "self";

    /** One's own password, second factor, devices and tokens. No API token has it. */
    public static final String CREDENTIALS = "credentials";

    /** A contractor's share. A route that names it must narrow its answer to {@link CurrentUser#vendorId()}. */
    public static final String ASSIGNED = "assigned";

    public static final String READ = "read";
    public static final String EDIT = "edit";
    public static final String ADMIN = "admin";

    /** Other people's accounts. No API token has it. */
    public static final String PEOPLE = "people";

    private Access() {}
}
