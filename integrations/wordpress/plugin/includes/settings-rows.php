<?php
/**
 * The rows of the settings page's form.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

/**
 * Prints the box for selectors, with examples.
 */
function print_selectors_row(): void {
	printf(
		'<textarea id="freighter-selectors" name="%s[selectors]" class="large-text code" rows="5" spellcheck="false">%s</textarea><p class="description">%s</p>',
		esc_attr( OPTION ),
		esc_textarea( site_settings()['selectors'] ),
		esc_html__( 'One to a line. For example:', 'freighter' )
	);
	$examples = array(
		'.related ul.products' => __( 'WooCommerce’s related products', 'freighter' ),
		'.upsells ul.products' => __( 'WooCommerce’s upsells', 'freighter' ),
		'.my-carousel'         => __( 'an Elementor container with my-carousel under Advanced → CSS Classes', 'freighter' ),
	);
	foreach ( $examples as $selector => $meaning ) {
		printf( '<p class="description"><code>%s</code> %s</p>', esc_html( $selector ), esc_html( $meaning ) );
	}
}

/**
 * Prints a box to tick for each switch.
 */
function print_switches_row(): void {
	$settings = site_settings()['carousel'];
	print_fieldset_start( __( 'Behavior', 'freighter' ) );
	foreach ( array( 'loop', 'autoplay', 'arrows', 'dots', 'phonesOnly', 'lightbox' ) as $key ) {
		print_checkbox( "[carousel][$key]", field_texts()[ $key ]['label'], $settings[ $key ] );
	}
	echo '</fieldset>';
}

/**
 * Prints the box for autoplay's seconds.
 */
function print_seconds_row(): void {
	print_number_box( 'seconds' );
}

/**
 * Prints a box for each size of screen.
 */
function print_counts_row(): void {
	print_fieldset_start( __( 'Items in view', 'freighter' ) );
	foreach ( array( 'phone', 'tablet', 'desktop' ) as $key ) {
		printf( '<label>%s ', esc_html( field_texts()[ $key ]['label'] ) );
		print_number_box( $key );
		echo '</label> &emsp;';
	}
	printf(
		'<p class="description">%s</p></fieldset>',
		esc_html__( 'Auto shows as many as the grid has in a row. If they all fit, nothing moves.', 'freighter' )
	);
}

/**
 * Prints the choice of where the script loads.
 */
function print_loading_row(): void {
	print_checkbox( '[everyPage]', __( 'Load on every page', 'freighter' ), site_settings()['everyPage'] );
	printf(
		'<p class="description">%s</p>',
		esc_html__( 'Only needed for a carousel that arrives after the page has loaded, as in a quick view.', 'freighter' )
	);
}

/**
 * Opens a group of controls.
 *
 * @param string $legend The group's name, for screen readers.
 */
function print_fieldset_start( string $legend ): void {
	printf( '<fieldset><legend class="screen-reader-text">%s</legend>', esc_html( $legend ) );
}

/**
 * Prints one box to tick.
 *
 * @param string $path  Its place in the option, in brackets.
 * @param string $label Its label.
 * @param bool   $is_on Whether it is ticked.
 */
function print_checkbox( string $path, string $label, bool $is_on ): void {
	printf(
		'<label><input type="checkbox" name="%s" value="1"%s> %s</label><br>',
		esc_attr( OPTION . $path ),
		checked( $is_on, true, false ),
		esc_html( $label )
	);
}

/**
 * Prints one box for a number.
 *
 * @param string $key A field of the schema.
 */
function print_number_box( string $key ): void {
	$field = schema()['fields'][ $key ];
	printf(
		'<input type="number" id="%s" name="%s" value="%s" placeholder="%s" min="%d" max="%d" step="any" class="small-text">',
		esc_attr( "freighter-$key" ),
		esc_attr( OPTION . "[carousel][$key]" ),
		esc_attr( (string) site_settings()['carousel'][ $key ] ),
		esc_attr( (string) ( $field['default'] ?? __( 'Auto', 'freighter' ) ) ),
		(int) $field['min'],
		(int) $field['max']
	);
}
