/** Brain Products' header, marker and data files. */
@NullMarked
package org.comodulo.io.brainvision;

import org.jspecify.annotations.NullMarked;
