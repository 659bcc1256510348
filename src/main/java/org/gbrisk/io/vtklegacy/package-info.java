/** VTK's legacy format, {@code .vtk}. */
@Internal
package org.gbrisk.io.vtklegacy;

import org.gbrisk.Internal;
