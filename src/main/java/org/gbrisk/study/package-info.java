/** The library's front door: read a case, then run it on a file or on an array of stresses. */
package org.gbrisk.study;
