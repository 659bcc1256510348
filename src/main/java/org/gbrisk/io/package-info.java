/** What every result format shares: the reader contract, format detection and safe output. */
@Internal
package org.gbrisk.io;

import org.gbrisk.Internal;
