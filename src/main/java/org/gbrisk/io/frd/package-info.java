/** CalculiX results, as laid out in the "Result Format" chapter of the CalculiX GraphiX manual. */
@Internal
package org.gbrisk.io.frd;

import org.gbrisk.Internal;
