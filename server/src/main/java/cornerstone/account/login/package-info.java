/** Signing in with a password, and the login sessions that follow from it. */
@NullMarked
package cornerstone.account.login;

import org.jspecify.annotations.NullMarked;
