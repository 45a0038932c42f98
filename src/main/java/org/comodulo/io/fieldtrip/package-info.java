/** FieldTrip's structures, in MATLAB files of any version. */
@NullMarked
package org.comodulo.io.fieldtrip;

import org.jspecify.annotations.NullMarked;
