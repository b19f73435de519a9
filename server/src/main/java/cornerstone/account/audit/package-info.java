/** The append-only log of logins, and of what was done to accounts and backups. */
@NullMarked
package cornerstone.account.audit;

import org.jspecify.annotations.NullMarked;
