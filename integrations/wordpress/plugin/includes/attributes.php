<?php
/**
 * Turns a carousel's settings into the attributes that the script reads.
 * The editor's `attributes.ts` does the same for its preview.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

/**
 * The counts as breakpoints, such as `1 tablet:auto desktop:4`, or null if they are all left to the page.
 *
 * @param array $settings A carousel's settings.
 */
function items_in_view( array $settings ): ?string {
	$prefixes = array(
		'phone'   => '',
		'tablet'  => 'tablet:',
		'desktop' => 'desktop:',
	);
	$steps    = array();
	$previous = 'auto';
	foreach ( $prefixes as $screen => $prefix ) {
		$count = $settings[ $screen ];
		// A fade has no slice of the next item to show.
		$count = (string) ( $count && 'fade' === $settings['movement'] ? floor( $count ) : $count ?? 'auto' );
		if ( $count !== $previous ) {
			$steps[] = $prefix . $count;
		}
		$previous = $count;
	}
	return $steps ? implode( ' ', $steps ) : null;
}

/**
 * The settings that are not blank, and whose switch is on if they have one.
 *
 * @param array $settings A carousel's settings.
 */
function settings_in_force( array $settings ): array {
	$fields   = schema()['fields'];
	$in_force = static fn( $value, string $key ): bool => null !== $value && $settings[ $fields[ $key ]['needs'] ?? 'on' ];
	return array_filter( $settings, $in_force, ARRAY_FILTER_USE_BOTH );
}

/**
 * What one setting writes. At its default that is nothing, so that a class can still set the option.
 *
 * @param array $field A field of the schema.
 * @param mixed $value A value that fits it.
 */
function field_attributes( array $field, $value ): array {
	if ( 'switch' === $field['type'] ) {
		return $value === $field['default'] ? array() : $field['writes'];
	}
	if ( 'choice' === $field['type'] ) {
		return $field['choices'][ $value ];
	}
	return isset( $field['attribute'] ) ? array( $field['attribute'] => (string) round( $value * $field['factor'] ) ) : array();
}

/**
 * The attributes that make an element a carousel, by name.
 *
 * @param array $settings A carousel's settings.
 */
function carousel_attributes( array $settings ): array {
	$attributes = array();
	foreach ( settings_in_force( array( 'on' => true ) + $settings ) as $key => $value ) {
		$attributes = array_merge( $attributes, field_attributes( schema()['fields'][ $key ], $value ) );
	}
	return array_filter( $attributes + array( schema()['countAttribute'] => items_in_view( $settings ) ), 'is_string' );
}

/**
 * The colors of the controls, as CSS declarations.
 *
 * @param array $settings A carousel's settings.
 */
function carousel_colors( array $settings ): string {
	$css = '';
	foreach ( settings_in_force( array( 'on' => true ) + $settings ) as $key => $value ) {
		$field = schema()['fields'][ $key ];
		$css  .= 'color' === $field['type'] ? "{$field['property']}:$value;" : '';
	}
	return $css;
}

/**
 * Makes the outer element of some HTML a carousel.
 *
 * @param string $html     HTML that starts with the element.
 * @param array  $settings A carousel's settings.
 */
function as_carousel( string $html, array $settings ): string {
	// WordPress 6.1 has no WP_HTML_Tag_Processor. This finds the tag's name, and the start of its style if it has one.
	$opening = '/^((?:\s|<!--.*?-->)*+<[a-z][a-z0-9]*(?=[\s>]))((?:"[^"]*+"|\'[^\']*+\'|[^>"\'])*?\sstyle=["\'])?/is';
	if ( ! preg_match( $opening, $html, $found ) ) {
		return $html;
	}
	$attributes = carousel_attributes( $settings );
	$colors     = carousel_colors( $settings );
	$rest       = substr( $html, strlen( $found[0] ) );
	if ( isset( $found[2] ) ) {
		$rest = $found[2] . esc_attr( $colors ) . $rest;
	} elseif ( $colors ) {
		$attributes['style'] = $colors;
	}
	$start = $found[1];
	foreach ( $attributes as $name => $value ) {
		$start .= sprintf( ' %s="%s"', $name, esc_attr( $value ) );
	}
	return $settings['lightbox'] ? name_full_pictures( $start . $rest ) : $start . $rest;
}
