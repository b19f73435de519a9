/** The people who have an account, and what they may do. */
@NullMarked
package cornerstone.account.user;

import org.jspecify.annotations.NullMarked;
