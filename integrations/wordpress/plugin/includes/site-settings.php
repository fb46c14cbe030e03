<?php
/**
 * The site-wide option: reading it, and checking what the settings page sends.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

const OPTION = 'freighter_settings';

/** The settings that the page offers, by its rows. */
const SITE_FIELDS = array(
	'switches' => array( 'loop', 'autoplay', 'arrows', 'dots', 'phonesOnly', 'lightbox' ),
	'seconds'  => array( 'seconds' ),
	'counts'   => array( 'phone', 'tablet', 'desktop' ),
	'looks'    => array( 'arrowsLook', 'arrowsPlace', 'dotsLook' ),
);

/**
 * The site's settings. Whatever is missing or damaged is at its default.
 */
function site_settings(): array {
	$stored = get_option( OPTION );
	$stored = is_array( $stored ) ? $stored : array();
	return array(
		'selectors' => is_string( $stored['selectors'] ?? null ) ? $stored['selectors'] : '',
		'everyPage' => true === ( $stored['everyPage'] ?? null ),
		'shop'      => ticked_shop_lists( $stored['shop'] ?? null ),
		'carousel'  => read_stored( $stored['carousel'] ?? null ) ?? default_settings(),
	);
}

/**
 * The WooCommerce lists that are ticked, as keys.
 *
 * @param mixed $ticks What was stored or posted.
 */
function ticked_shop_lists( $ticks ): array {
	$ticked = array_intersect_key( array_filter( is_array( $ticks ) ? $ticks : array() ), SHOP_LISTS );
	return array_map( 'boolval', $ticked );
}

/**
 * The selectors in force.
 */
function site_selectors(): array {
	return array_filter( selector_lines( site_settings()['selectors'] ), __NAMESPACE__ . '\is_usable_selector' );
}

/**
 * Turns the form into the option. WordPress runs this again on its own result when the option is new.
 *
 * @param mixed $form What was posted.
 */
function sanitize_site_settings( $form ): array {
	$form      = is_array( $form ) ? $form : array();
	$selectors = is_string( $form['selectors'] ?? null ) ? wp_check_invalid_utf8( $form['selectors'] ) : '';
	$shop      = ticked_shop_lists( $form['shop'] ?? null );
	if ( preg_match( '/<!--\s*This page only/', $selectors ) ) {
		$caution = __( 'Saved. The finder could not keep that selector to one page, so look at your other pages: it may change them too.', 'freighter' );
		add_settings_error( OPTION, 'freighter-one-page', esc_html( $caution ), 'warning' );
	}
	return array(
		'version'   => 1,
		// A line that cannot be used is kept, so that it can be corrected. It is escaped wherever it is shown.
		'selectors' => implode( "\n", selector_lines( unwrap_rules( $selectors ) ) ),
		'everyPage' => ! empty( $form['everyPage'] ),
		'carousel'  => sanitize_carousel( is_array( $form['carousel'] ?? null ) ? $form['carousel'] : array() ),
	) + ( $shop ? compact( 'shop' ) : array() );
}

/**
 * The form's carousel settings, in the format that blocks store. A bad number keeps its last good value.
 *
 * @param array $form The posted fields. An unticked box is absent.
 */
function sanitize_carousel( array $form ): array {
	$stored = array(
		'version' => schema()['version'],
		'on'      => true,
	);
	foreach ( array_merge( ...array_values( SITE_FIELDS ) ) as $key ) {
		$field = schema()['fields'][ $key ];
		$text  = is_scalar( $form[ $key ] ?? null ) ? trim( (string) $form[ $key ] ) : '';
		if ( 'switch' !== $field['type'] && '' === $text ) {
			continue;
		}
		$value = read_typed( $field, $text );
		if ( null === $value ) {
			$problem = describe_bad_value( $field, field_texts()[ $key ]['label'], $text );
			add_settings_error( OPTION, "freighter-$key", esc_html( $problem ) );
		}
		$stored[ $key ] = $value ?? site_settings()['carousel'][ $key ];
	}
	return array_filter( $stored, 'is_scalar' );
}
