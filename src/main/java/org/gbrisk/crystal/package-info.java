/** Single-crystal stiffness, its aggregate averages and the built-in materials. */
package org.gbrisk.crystal;
