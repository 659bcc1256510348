/** Stress in, probability out. Knows no files or meshes. */
@Internal
package org.gbrisk.overload;

import org.gbrisk.Internal;
