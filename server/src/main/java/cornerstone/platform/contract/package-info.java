/** Makes the OpenAPI contract say exactly what the records and routes declare. It runs during the build. */
@NullMarked
package cornerstone.platform.contract;

import org.jspecify.annotations.NullMarked;
