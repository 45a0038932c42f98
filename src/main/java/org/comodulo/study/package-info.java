/** Work that draws on several of the analyses. */
@NullMarked
package org.comodulo.study;

import org.jspecify.annotations.NullMarked;
