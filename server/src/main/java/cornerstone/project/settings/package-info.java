/** The project's one set of settings: its name, time zone, VAT rate and working calendar. */
@NullMarked
package cornerstone.project.settings;

import org.jspecify.annotations.NullMarked;
