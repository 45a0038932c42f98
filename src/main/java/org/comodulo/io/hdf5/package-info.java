/** HDF5, which holds both NWB and MATLAB v7.3 files. */
@NullMarked
package org.comodulo.io.hdf5;

import org.jspecify.annotations.NullMarked;
