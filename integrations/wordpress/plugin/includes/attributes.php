<?php
/**
 * Turns a carousel's settings into the attributes that the script reads.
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
		$count = (string) ( $settings[ $screen ] ?? 'auto' );
		if ( $count !== $previous ) {
			$steps[] = $prefix . $count;
		}
		$previous = $count;
	}
	return $steps ? implode( ' ', $steps ) : null;
}

/**
 * The options, by attribute name. Those at their default are left out, so that a class can still set them.
 *
 * @param array $settings A carousel's settings.
 */
function option_attributes( array $settings ): array {
	$options    = array(
		'resizingMethod'     => 'page',
		'wrappingMethod'     => $settings['loop'] ? 'wrap-simple' : null,
		'autoScroll'         => $settings['autoplay'] ? 'true' : null,
		'autoScrollInterval' => $settings['autoplay'] ? (string) round( $settings['seconds'] * 1000 ) : null,
		'buttons'            => $settings['arrows'] ? null : 'false',
		'dots'               => $settings['dots'] ? 'true' : null,
		'numItemsVisible'    => items_in_view( $settings ),
		'lightbox'           => $settings['lightbox'] ? 'true' : null,
	);
	$attributes = array();
	foreach ( array_filter( $options, 'is_string' ) as $key => $value ) {
		$attributes[ schema()['attributes'][ $key ] ] = $value;
	}
	return $attributes;
}

/**
 * The escaped attributes that make an element a carousel, each after a space.
 *
 * @param array $settings A carousel's settings.
 */
function carousel_attributes( array $settings ): string {
	$attributes = array( 'data-freighter' => $settings['phonesOnly'] ? 'on tablet:off' : 'on' );
	$html       = '';
	foreach ( $attributes + option_attributes( $settings ) as $name => $value ) {
		$html .= sprintf( ' %s="%s"', $name, esc_attr( $value ) );
	}
	return $html;
}
