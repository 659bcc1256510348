/** The case: its text, its validation, and what it describes. */
@Internal
package org.gbrisk.study.spec;

import org.gbrisk.Internal;
