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
 * Prints a box to tick for each of WooCommerce's lists.
 */
function print_shop_row(): void {
	print_fieldset_start( __( 'WooCommerce', 'freighter' ) );
	foreach ( shop_list_names() as $list => $name ) {
		print_checkbox( "[shop][$list]", $name, isset( site_settings()['shop'][ $list ] ) );
	}
	/* translators: %d: a number of products. */
	$help = sprintf( __( 'A ticked list holds up to %d products, so that there are more to move to.', 'freighter' ), SHOP_LIST_LENGTH );
	printf( '<p class="description">%s</p></fieldset>', esc_html( $help ) );
}

/**
 * Prints the way to the finder. `assets/settings.js` opens it.
 */
function print_finder_row(): void {
	printf(
		'<input type="text" id="freighter-finder" class="regular-text code" value="%s" data-parameter="%s"> <button type="button" class="button" id="freighter-open-finder">%s</button><p class="description">%s</p>',
		esc_attr( home_url( '/' ) ),
		esc_attr( FINDER_PARAMETER ),
		esc_html__( 'Open the finder', 'freighter' ),
		esc_html__( 'Give the address of a page of this site. Click a grid there, copy what the finder offers, and paste it below.', 'freighter' )
	);
}

/**
 * Prints the box for selectors.
 */
function print_selectors_row(): void {
	printf(
		'<textarea id="freighter-selectors" name="%s[selectors]" class="large-text code" rows="4" spellcheck="false">%s</textarea><p class="description">%s</p>',
		esc_attr( OPTION ),
		esc_textarea( site_settings()['selectors'] ),
		esc_html__( 'What the finder gave, or CSS selectors such as .team-grid, one to a line.', 'freighter' )
	);
}

/**
 * Prints a box to tick for each switch.
 */
function print_switches_row(): void {
	$settings = site_settings()['carousel'];
	print_fieldset_start( __( 'Behavior', 'freighter' ) );
	foreach ( SITE_FIELDS['switches'] as $key ) {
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
	foreach ( SITE_FIELDS['counts'] as $key ) {
		printf( '<label>%s ', esc_html( field_texts()[ $key ]['label'] ) );
		print_number_box( $key );
		echo '</label> &emsp;';
	}
	printf(
		'<p class="description">%s</p></fieldset>',
		esc_html__( 'Auto shows as many as the grid has in a row. If they all fit, nothing moves. 1.2 shows a slice of the next item.', 'freighter' )
	);
}

/**
 * Prints a list for each look of the controls. The default has no value, so that it is not stored.
 */
function print_looks_row(): void {
	print_fieldset_start( __( 'Controls', 'freighter' ) );
	foreach ( SITE_FIELDS['looks'] as $key ) {
		$texts = field_texts()[ $key ];
		printf( '<label>%s <select name="%s">', esc_html( $texts['label'] ), esc_attr( OPTION . "[carousel][$key]" ) );
		foreach ( $texts['choices'] as $choice => $name ) {
			printf(
				'<option value="%s"%s>%s</option>',
				esc_attr( default_settings()[ $key ] === $choice ? '' : $choice ),
				selected( site_settings()['carousel'][ $key ], $choice, false ),
				esc_html( $name )
			);
		}
		echo '</select></label><br>';
	}
	echo '</fieldset>';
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
 * Prints one box for a number. It is for text, since a browser's number box turns 2,5 into 25.
 *
 * @param string $key A field of the schema.
 */
function print_number_box( string $key ): void {
	$field = schema()['fields'][ $key ];
	printf(
		'<input type="text" inputmode="decimal" id="%s" name="%s" value="%s" placeholder="%s" size="5">',
		esc_attr( "freighter-$key" ),
		esc_attr( OPTION . "[carousel][$key]" ),
		esc_attr( (string) site_settings()['carousel'][ $key ] ),
		esc_attr( (string) ( $field['default'] ?? __( 'Auto', 'freighter' ) ) )
	);
}
