/** What every package shares. Programs start at {@code org.gbrisk.study.Study}. */
package org.gbrisk;
