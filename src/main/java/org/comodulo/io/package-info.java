/** Opens recordings through one reader per format, and writes channels and tables. */
@NullMarked
package org.comodulo.io;

import org.jspecify.annotations.NullMarked;
