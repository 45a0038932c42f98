/** Blackrock's continuous NSx files. */
@NullMarked
package org.comodulo.io.blackrock;

import org.jspecify.annotations.NullMarked;
