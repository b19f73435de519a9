/** What every HTTP answer shares, and the routes that belong to no feature. */
@NullMarked
package cornerstone.platform.http;

import org.jspecify.annotations.NullMarked;
