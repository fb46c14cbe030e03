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
 * Declares the attribute, since the REST API refuses to render a block with one that it does not know.
 *
 * @param array  $args A block type's arguments.
 * @param string $name The block type's name.
 */
function add_block_attribute( array $args, string $name ): array {
	if ( in_array( $name, schema()['blocks'], true ) ) {
		$args['attributes']['freighter'] = array( 'type' => 'object' );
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
	if ( ! $html || ! in_array( $block['blockName'] ?? null, schema()['blocks'], true ) ) {
		return $html;
	}
	$settings = read_stored( $block['attrs']['freighter'] ?? null );
	if ( null === $settings || ! $settings['on'] ) {
		return $html;
	}
	// WordPress 6.1 has no WP_HTML_Tag_Processor. Straight after the tag's name is never inside anyone's text.
	if ( ! preg_match( '/^(?:\s|<!--.*?-->)*+<[a-z][a-z0-9]*(?=[\s>])/is', $html, $opening ) ) {
		return $html;
	}
	return substr_replace( $html, carousel_attributes( $settings ), strlen( $opening[0] ), 0 );
}
