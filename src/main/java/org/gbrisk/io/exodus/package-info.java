/** Exodus II, in classic NetCDF or in HDF5. */
@Internal
package org.gbrisk.io.exodus;

import org.gbrisk.Internal;
