/** Observes a run to count the cracks on its wetted surface, and to find its lives. */
@Internal
package org.gbrisk.run.crack;

import org.gbrisk.Internal;
