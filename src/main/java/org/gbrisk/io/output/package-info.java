/** Chooses the VTK form that an output's name asks for, and writes a result in it. */
@Internal
package org.gbrisk.io.output;

import org.gbrisk.Internal;
