/** Finds the stress among the arrays of a mesh, and reads it as tensors. */
@Internal
package org.gbrisk.field;

import org.gbrisk.Internal;
