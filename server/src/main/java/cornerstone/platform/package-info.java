/** Values that every feature shares. Nothing here depends on a framework, so the pure cores may use it. */
@NullMarked
package cornerstone.platform;

import org.jspecify.annotations.NullMarked;
