/** SpikeGLX: Neuropixels probes, and the inputs that are recorded beside them. */
@NullMarked
package org.comodulo.io.spikeglx;

import org.jspecify.annotations.NullMarked;
