/** A study of many subjects: its settings, the measuring of its recordings, and the tests over subjects. */
@NullMarked
package org.comodulo.study;

import org.jspecify.annotations.NullMarked;
