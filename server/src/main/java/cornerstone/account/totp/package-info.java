/** The second factor: codes from an authenticator app (RFC 6238), and recovery codes. */
@NullMarked
package cornerstone.account.totp;

import org.jspecify.annotations.NullMarked;
