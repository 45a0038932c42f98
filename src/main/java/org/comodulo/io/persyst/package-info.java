/** Persyst's layout files, with their samples. */
@NullMarked
package org.comodulo.io.persyst;

import org.jspecify.annotations.NullMarked;
