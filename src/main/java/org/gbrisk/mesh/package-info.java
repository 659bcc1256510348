/** Meshes and their arrays, as VTK models them. Knows no physics and no file format. */
@Internal
package org.gbrisk.mesh;

import org.gbrisk.Internal;
