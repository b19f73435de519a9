/** Secrets that the server hands out, and those that it must be able to read again. */
@NullMarked
package cornerstone.account.secret;

import org.jspecify.annotations.NullMarked;
