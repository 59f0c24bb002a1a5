/**
 * Planning for a shop: a plant whose lines keep their setups or whose items depend on one another,
 * so that it does not fall apart by item. Start at {@link
 * dev.lotwise.lotsizing.internal.shop.Shop}.
 */
@NullMarked
package dev.lotwise.lotsizing.internal.shop;

import org.jspecify.annotations.NullMarked;
