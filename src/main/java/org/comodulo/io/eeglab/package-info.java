/** EEGLAB's datasets, in MATLAB files of any version. */
@NullMarked
package org.comodulo.io.eeglab;

import org.jspecify.annotations.NullMarked;
