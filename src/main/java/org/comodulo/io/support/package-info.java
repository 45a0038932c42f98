/** What the readers and writers share; public only because each format has a package of its own. */
@NullMarked
package org.comodulo.io.support;

import org.jspecify.annotations.NullMarked;
