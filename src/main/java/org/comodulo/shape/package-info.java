/** The shape of the slow wave (Cole and others, 2017), and evidence that coupling stems from it (Gerber and others, 2016). */
@NullMarked
package org.comodulo.shape;

import org.jspecify.annotations.NullMarked;
