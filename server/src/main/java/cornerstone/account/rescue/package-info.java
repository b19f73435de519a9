/** The way back in for an owner who is locked out, but can run a command on the server. */
@NullMarked
package cornerstone.account.rescue;

import org.jspecify.annotations.NullMarked;
