/** MATLAB's level 5 files, as saved with -v6 and -v7. */
@NullMarked
package org.comodulo.io.matlab;

import org.jspecify.annotations.NullMarked;
