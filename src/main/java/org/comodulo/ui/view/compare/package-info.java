/** The Compare tab. */
@NullMarked
package org.comodulo.ui.view.compare;

import org.jspecify.annotations.NullMarked;
