<?php
/**
 * Writes a block's settings into its HTML as it is rendered.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

add_filter( 'register_block_type_args', __NAMESPACE__ . '\add_block_attribute', 10, 2 );
// Early, while the block's own element is still the outermost: other plugins wrap blocks.
add_filter( 'render_block', __NAMESPACE__ . '\render_block_as_carousel', 1, 2 );

/**
 * Declares the attributes, since the REST API refuses to render a block with one that it does not know.
 *
 * @param array  $args A block type's arguments.
 * @param string $name The block type's name.
 */
function add_block_attribute( array $args, string $name ): array {
	if ( in_array( $name, schema()['blocks'], true ) ) {
		$args['attributes']['freighter']  = array( 'type' => 'object' );
		$args['attributes']['metadata'] ??= array( 'type' => 'object' );
	}
	return $args;
}

/**
 * Adds the attributes to the block's outer element, if its switch is on.
 *
 * @param string|null $html  The rendered block. Plugins hide a block by giving null.
 * @param array       $block The parsed block.
 */
function render_block_as_carousel( ?string $html, array $block ): ?string {
	$settings = block_settings( $block );
	return $html && $settings ? as_carousel( $html, $settings ) : $html;
}

/**
 * A block's settings, or null if it is no carousel.
 *
 * @param array $block The parsed block.
 */
function block_settings( array $block ): ?array {
	if ( ! in_array( $block['blockName'] ?? null, schema()['blocks'], true ) ) {
		return null;
	}
	// The copy in `metadata` is what outlasts an edit while the plugin is off.
	$settings = read_stored( $block['attrs']['freighter'] ?? $block['attrs']['metadata']['freighter'] ?? null );
	return $settings && $settings['on'] ? $settings : null;
}
