/** Fields and Feynman rules of the electroweak Standard Model. */
@NullMarked
package org.ee4f.internal.model;

import org.jspecify.annotations.NullMarked;
