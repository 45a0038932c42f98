/** The MATLAB files that acquisition systems export. */
@NullMarked
package org.comodulo.io.exports;

import org.jspecify.annotations.NullMarked;
