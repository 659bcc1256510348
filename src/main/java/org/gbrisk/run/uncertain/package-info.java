/** Carries what is not known of a case to its answer, on the few places that can matter. */
@Internal
package org.gbrisk.run.uncertain;

import org.gbrisk.Internal;
