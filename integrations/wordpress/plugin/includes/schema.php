<?php
/**
 * A carousel's settings: their types, defaults, limits and words.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

/**
 * The stored format's version, the blocks, the fields and the attributes' names, as built from the option table.
 */
function schema(): array {
	static $schema;
	$schema ??= wp_json_file_decode( dirname( PLUGIN_FILE ) . '/schema.json', array( 'associative' => true ) );
	return $schema;
}

/**
 * Every setting at its default. A count has none, and is null.
 */
function default_settings(): array {
	return array_map( static fn( array $field ) => $field['default'] ?? null, schema()['fields'] );
}

/**
 * Each setting's label and help, for the block's panel and the settings page.
 */
function field_texts(): array {
	return array(
		'on'         => array(
			'label' => __( 'Show as carousel', 'freighter' ),
			'help'  => __( 'Preview the page to see it move.', 'freighter' ),
		),
		'loop'       => array( 'label' => __( 'Loop', 'freighter' ) ),
		'autoplay'   => array( 'label' => __( 'Autoplay', 'freighter' ) ),
		'seconds'    => array( 'label' => __( 'Seconds between moves', 'freighter' ) ),
		'arrows'     => array( 'label' => __( 'Arrows', 'freighter' ) ),
		'dots'       => array( 'label' => __( 'Dots', 'freighter' ) ),
		'phone'      => array( 'label' => __( 'Phone', 'freighter' ) ),
		'tablet'     => array( 'label' => __( 'Tablet', 'freighter' ) ),
		'desktop'    => array( 'label' => __( 'Desktop', 'freighter' ) ),
		'phonesOnly' => array(
			'label' => __( 'Phones only', 'freighter' ),
			'help'  => __( 'Wider screens keep the usual layout.', 'freighter' ),
		),
		'lightbox'   => array(
			'label' => __( 'Lightbox', 'freighter' ),
			'help'  => __( 'A click shows the picture large.', 'freighter' ),
		),
	);
}
