/** Symmetric tensors, rotations and invariants. */
package org.gbrisk.tensor;
