/** Arguments, progress and exit status. */
@Internal
package org.gbrisk.cli;

import org.gbrisk.Internal;
