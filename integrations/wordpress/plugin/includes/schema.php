<?php
/**
 * A carousel's settings: their types, defaults and limits.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

/**
 * The stored format's version, the blocks, the fields and the designs, as built from the option table.
 */
function schema(): array {
	static $schema;
	$schema ??= wp_json_file_decode( dirname( PLUGIN_FILE ) . '/schema.json', array( 'associative' => true ) );
	return $schema;
}

/**
 * Every setting at its default. One that may be left blank is null.
 */
function default_settings(): array {
	return array_map( static fn( array $field ) => $field['default'] ?? null, schema()['fields'] );
}
