/** Quadrature, interpolation and special functions. Knows no physics. */
@Internal
package org.gbrisk.numerics;

import org.gbrisk.Internal;
