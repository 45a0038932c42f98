/** MATLAB's files, as saved with -v6, -v7 and -v7.3. */
@NullMarked
package org.comodulo.io.matlab;

import org.jspecify.annotations.NullMarked;
