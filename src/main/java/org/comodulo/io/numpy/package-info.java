/** NumPy's .npy arrays and .npz archives. */
@NullMarked
package org.comodulo.io.numpy;

import org.jspecify.annotations.NullMarked;
