/** How late and how dear the house may turn out, and when the money leaves. */
@NullMarked
package cornerstone.insight.forecast;

import org.jspecify.annotations.NullMarked;
