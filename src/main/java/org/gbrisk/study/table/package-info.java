/** Tables of stresses, as people and NumPy write them. */
@Internal
package org.gbrisk.study.table;

import org.gbrisk.Internal;
