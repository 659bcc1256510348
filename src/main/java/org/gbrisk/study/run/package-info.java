/** Applies a case to the steps, blocks and points of a result. */
@Internal
package org.gbrisk.study.run;

import org.gbrisk.Internal;
