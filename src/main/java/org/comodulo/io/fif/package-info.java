/** The FIF files of MNE-Python and of Neuromag systems. */
@NullMarked
package org.comodulo.io.fif;

import org.jspecify.annotations.NullMarked;
