/** The Axon Binary Format of pCLAMP and AxoScope, versions 1 and 2. */
@NullMarked
package org.comodulo.io.axon;

import org.jspecify.annotations.NullMarked;
