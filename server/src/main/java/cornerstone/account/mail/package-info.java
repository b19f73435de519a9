/** Shows admins how e-mail is set up, and lets them try it. */
@NullMarked
package cornerstone.account.mail;

import org.jspecify.annotations.NullMarked;
