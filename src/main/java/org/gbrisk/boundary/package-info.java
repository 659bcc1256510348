/** Boundary types, the stress-model contract and the models of El Shawish and Mede. */
package org.gbrisk.boundary;
