/** Tables and plots for people. */
@Internal
package org.gbrisk.report;

import org.gbrisk.Internal;
