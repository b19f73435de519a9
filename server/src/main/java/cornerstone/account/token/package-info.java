/** API tokens, with which a program acts as its user. */
@NullMarked
package cornerstone.account.token;

import org.jspecify.annotations.NullMarked;
