/** Single sign-on: an OpenID Connect provider says who someone is, and they get a login session like anyone else. */
@NullMarked
package cornerstone.account.oidc;

import org.jspecify.annotations.NullMarked;
