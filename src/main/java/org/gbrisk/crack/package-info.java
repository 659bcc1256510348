/** Turns the overloaded traces at a place into the density of cracks of a given length. */
@Internal
package org.gbrisk.crack;

import org.gbrisk.Internal;
