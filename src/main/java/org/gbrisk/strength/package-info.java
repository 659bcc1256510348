/** The contract for a boundary's strength, and the built-in laws. */
package org.gbrisk.strength;
