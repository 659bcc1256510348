/** The network of boundary traces on a plane surface, and the count of its connected clusters. */
@Internal
package org.gbrisk.crack.network;

import org.gbrisk.Internal;
