/** The environment variables, read and checked once at start-up. */
@NullMarked
package cornerstone.platform.config;

import org.jspecify.annotations.NullMarked;
