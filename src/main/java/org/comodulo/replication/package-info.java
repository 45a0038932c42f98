/** The papers' simulation studies, rerun and compared with what they published. */
@NullMarked
package org.comodulo.replication;

import org.jspecify.annotations.NullMarked;
