/** Lets a client send a POST again without creating anything twice. */
@NullMarked
package cornerstone.account.retry;

import org.jspecify.annotations.NullMarked;
