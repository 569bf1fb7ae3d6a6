/** Answers a query from one state of the index: a set of documents, then its order, counts and histogram. */
@NullMarked
package org.etcslog.archive.internal.search;

import org.jspecify.annotations.NullMarked;
