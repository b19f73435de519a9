/** Turns an uploaded file into an upright picture without metadata, and its thumbnail. */
@NullMarked
package cornerstone.site.photo.picture;

import org.jspecify.annotations.NullMarked;
