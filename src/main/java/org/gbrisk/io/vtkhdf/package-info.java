/** Reads VTKHDF, the HDF5 format of VTK and ParaView. */
@Internal
package org.gbrisk.io.vtkhdf;

import org.gbrisk.Internal;
