/** One analysis over many files, into one table, with its shards. */
@NullMarked
package org.comodulo.batch;

import org.jspecify.annotations.NullMarked;
