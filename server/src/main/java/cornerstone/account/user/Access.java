package cornerstone.account.user;

/** What a route asks for in {@code @RolesAllowed}. Routes name a right and not a role, so a new role changes no route. */
public final class Access {
    public static final String READ = "read";
    public static final String EDIT = "edit";
    public static final String ADMIN = "admin";

    private Access() {}
}
