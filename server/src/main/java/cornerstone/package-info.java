/** The server's entry point. Each package below it is a group of features; docs/architecture.md has the map. */
@NullMarked
package cornerstone;

import org.jspecify.annotations.NullMarked;
