/** The Annotations tab. */
@NullMarked
package org.comodulo.ui.view.annotations;

import org.jspecify.annotations.NullMarked;
