/** Keeps e-mail addresses and phone numbers from those who are not part of the household. */
@NullMarked
package cornerstone.project.privacy;

import org.jspecify.annotations.NullMarked;
