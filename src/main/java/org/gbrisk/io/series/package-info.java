/** ParaView's JSON list of files and their times. */
@Internal
package org.gbrisk.io.series;

import org.gbrisk.Internal;
