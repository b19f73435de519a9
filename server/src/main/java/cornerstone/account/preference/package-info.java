/** Each user's private settings for the web application: free keys with opaque values. */
@NullMarked
package cornerstone.account.preference;

import org.jspecify.annotations.NullMarked;
