/** Excel workbooks. */
@NullMarked
package org.comodulo.io.xlsx;

import org.jspecify.annotations.NullMarked;
