/** Workspaces: what a user has chosen, as it is stored and opened again. */
@NullMarked
package org.comodulo.workspace;

import org.jspecify.annotations.NullMarked;
