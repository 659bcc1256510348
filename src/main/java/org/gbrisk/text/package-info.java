/** Text as people type, save and read it: encodings, names and numbers. */
@Internal
package org.gbrisk.text;

import org.gbrisk.Internal;
