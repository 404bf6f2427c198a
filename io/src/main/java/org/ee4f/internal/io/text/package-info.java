/** What text formats share: encodings, lines, fields, numbers and the report of a fault. */
@NullMarked
package org.ee4f.internal.io.text;

import org.jspecify.annotations.NullMarked;
