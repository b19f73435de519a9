/** Links that work once: invitations and password resets. */
@NullMarked
package cornerstone.account.link;

import org.jspecify.annotations.NullMarked;
