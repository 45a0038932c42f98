/** Intan's RHD files, whole or as a header beside its data. */
@NullMarked
package org.comodulo.io.intan;

import org.jspecify.annotations.NullMarked;
