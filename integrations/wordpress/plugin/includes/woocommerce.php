<?php
/**
 * WooCommerce's related products, upsells and cross-sells, which the settings page has a box for.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

/** Each list's grid in WooCommerce's classic templates. As a block, each is the Product Collection of that name. */
const SHOP_LISTS = array(
	'related'     => '.related .products, .wp-block-woocommerce-related-products .wp-block-post-template',
	'upsells'     => '.upsells .products',
	'cross-sells' => '.cross-sells .products',
);

const COLLECTIONS = 'woocommerce/product-collection/';

/** WooCommerce lists just one row of products, which would leave a carousel nothing to move to. */
const SHOP_LIST_LENGTH = 12;

// Late, since themes set these too.
add_filter( 'woocommerce_output_related_products_args', __NAMESPACE__ . '\lengthen_related_products', 1000 );
add_filter( 'woocommerce_upsells_total', static fn( $length ) => shop_list_length( 'upsells', $length ), 1000 );
add_filter( 'woocommerce_cross_sells_total', static fn( $length ) => shop_list_length( 'cross-sells', $length ), 1000 );
add_filter( 'render_block_data', __NAMESPACE__ . '\tuck_settings_away' );
add_filter( 'render_block_context', __NAMESPACE__ . '\lengthen_collection', 10, 3 );

/**
 * Whether WooCommerce is active.
 */
function has_woocommerce(): bool {
	return class_exists( 'WooCommerce' );
}

/**
 * What owners know the lists as.
 */
function shop_list_names(): array {
	return array(
		'related'     => __( 'Related products', 'freighter' ),
		'upsells'     => __( 'Upsells (“You may also like”)', 'freighter' ),
		'cross-sells' => __( 'Cross-sells, in the cart', 'freighter' ),
	);
}

/**
 * A selector for each list that is ticked.
 */
function shop_selectors(): array {
	$selector = static fn( string $name ): string => sprintf( '%s, [data-collection="%s"]', SHOP_LISTS[ $name ], COLLECTIONS . $name );
	return has_woocommerce() ? array_map( $selector, array_keys( site_settings()['shop'] ) ) : array();
}

/**
 * Whether a page may show one of the lists.
 *
 * @param string $body The page's HTML.
 */
function has_shop_list( string $body ): bool {
	return is_product() || is_cart() || 0 !== preg_match( '#[\s"/](related|upsells|cross-sells)( products)?"#', $body );
}

/**
 * How many products a list should hold.
 *
 * @param string $name   One of the lists.
 * @param mixed  $length How many it would hold. Less than one means all.
 * @return mixed
 */
function shop_list_length( string $name, $length ) {
	return $length > 0 && isset( site_settings()['shop'][ $name ] ) ? max( (int) $length, SHOP_LIST_LENGTH ) : $length;
}

/**
 * Lengthens the related products of a classic template.
 *
 * @param array $args WooCommerce's arguments for them.
 */
function lengthen_related_products( array $args ): array {
	if ( isset( $args['posts_per_page'] ) ) {
		$args['posts_per_page'] = shop_list_length( 'related', $args['posts_per_page'] );
	}
	return $args;
}

/**
 * Lengthens a Product Collection that is one of the lists, unless it has its own switch on.
 *
 * @param array          $context What a block is told by those round it, such as the collection's query.
 * @param array          $block   The parsed block.
 * @param \WP_Block|null $outer   The block that it is in.
 */
function lengthen_collection( array $context, array $block, ?\WP_Block $outer = null ): array {
	$is_list = 'woocommerce/product-template' === ( $block['blockName'] ?? null ) && is_string( $context['collection'] ?? null );
	if ( $is_list && isset( $context['query']['perPage'] ) && ! block_settings( $outer->parsed_block ?? array() ) ) {
		$name = str_replace( COLLECTIONS, '', $context['collection'] );

		$context['query']['perPage'] = shop_list_length( $name, $context['query']['perPage'] );
	}
	return $context;
}

/**
 * Leaves a Product Collection's settings only in `metadata` while it is rendered. WooCommerce prints each attribute
 * as `data-*`, and its `data-freighter` would replace ours, or ask for a carousel that is switched off.
 *
 * @param array $block The parsed block.
 */
function tuck_settings_away( array $block ): array {
	if ( 'woocommerce/product-collection' === ( $block['blockName'] ?? null ) && isset( $block['attrs']['freighter'] ) ) {
		$block['attrs']['metadata'] = array( 'freighter' => $block['attrs']['freighter'] ) + (array) ( $block['attrs']['metadata'] ?? array() );
		unset( $block['attrs']['freighter'] );
	}
	return $block;
}
