/** A read-only window on a Paperless-ngx server, and links from records to its documents. */
@NullMarked
package cornerstone.site.paperless;

import org.jspecify.annotations.NullMarked;
