<?php
/**
 * What the throwaway site needs for other people's plugins.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

/**
 * Opens a shop with eight products of one kind. "Model 1" has the others as its upsells and cross-sells.
 *
 * @param array $pictures The site's pictures.
 */
function seed_shop( array $pictures ): void {
	update_option( 'woocommerce_coming_soon', 'no' );
	update_option( 'woocommerce_onboarding_profile', array( 'skipped' => true ) );
	delete_transient( '_wc_activation_redirect' );
	WC_Install::create_pages();
	$kind     = wp_insert_term( 'Models', 'product_cat' )['term_id'];
	$products = array();
	foreach ( $pictures as $index => $picture ) {
		$product = new WC_Product_Simple();
		$product->set_props(
			array(
				'name'          => 'Model ' . ( $index + 1 ),
				'regular_price' => 20 + $index,
				'sale_price'    => 1 === $index % 3 ? 15 : '',
				'image_id'      => $picture['id'],
				'category_ids'  => array( $kind ),
			)
		);
		$products[] = $product->save();
	}
	$first = wc_get_product( array_shift( $products ) );
	$first->set_upsell_ids( $products );
	$first->set_cross_sell_ids( $products );
	$first->save();
}

/**
 * Stands in for a plugin's setup wizard.
 *
 * @param string $name     The plugin's folder.
 * @param array  $pictures The site's pictures.
 */
function prepare_plugin( string $name, array $pictures ): void {
	if ( 'woocommerce' === $name ) {
		seed_shop( $pictures );
	} elseif ( 'elementor' === $name ) {
		update_option( 'elementor_onboarded', true );
		update_option( 'elementor_google_font', '0' );
		delete_transient( 'elementor_activation_redirect' );
	}
}
