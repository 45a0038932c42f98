/** The "Is it real?" tab. */
@NullMarked
package org.comodulo.ui.view.check;

import org.jspecify.annotations.NullMarked;
