<?php
/**
 * Prints the site-wide rules, by which the script finds grids that have no switch.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

/** A carousel that has its own switch on. */
const SWITCHED_ON = '[data-freighter][data-freighter-resize="page"]';

/**
 * Selects those carousels and the grids inside them. A rule would fill in every option that their panel leaves out.
 */
function switched_on_selector(): string {
	$parts = array(
		'',
		' > :only-child',
		' > .e-con-inner',
		'.wp-block-query .wp-block-post-template',
		'.wp-block-woocommerce-product-collection .wc-block-product-template',
	);
	return SWITCHED_ON . implode( ',' . SWITCHED_ON, $parts );
}

/**
 * Prints one rule for each selector, so that one which the browser refuses stops no other.
 */
function print_rules(): void {
	foreach ( array_merge( site_selectors(), shop_selectors() ) as $selector ) {
		printf( '<template data-freighter-for="%s"', esc_attr( sprintf( ':is(%s):not(%s)', $selector, switched_on_selector() ) ) );
		foreach ( carousel_attributes( site_settings()['carousel'] ) as $name => $value ) {
			printf( ' %s="%s"', esc_attr( $name ), esc_attr( $value ) );
		}
		echo "></template>\n";
	}
}
