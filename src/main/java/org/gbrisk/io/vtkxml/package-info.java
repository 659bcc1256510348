/** VTK's XML formats: datasets, their parallel forms, multiblocks and collections. */
@Internal
package org.gbrisk.io.vtkxml;

import org.gbrisk.Internal;
