<?php
/**
 * Loads the panel, the mark and the preview into the block editor.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_panel' );
add_filter( 'block_editor_settings_all', __NAMESPACE__ . '\add_canvas_style' );

/**
 * Enqueues the editor's script, with the schema that it works from.
 */
function enqueue_panel(): void {
	$needs = array( 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-compose', 'wp-data', 'wp-element', 'wp-hooks', 'wp-i18n' );
	$extra = array(
		'texts'  => field_texts(),
		'script' => add_query_arg( 'ver', VERSION, plugins_url( 'assets/freighter.min.js', PLUGIN_FILE ) ),
	);
	$data  = wp_json_encode( schema() + $extra, JSON_HEX_TAG );
	wp_enqueue_script( 'freighter-editor', plugins_url( 'assets/editor.js', PLUGIN_FILE ), $needs, VERSION, false );
	wp_add_inline_script( 'freighter-editor', "var freighterEditor = $data;", 'before' );
	wp_set_script_translations( 'freighter-editor', 'freighter' );
	wp_enqueue_style( 'freighter-panel', plugins_url( 'assets/panel.css', PLUGIN_FILE ), array(), VERSION );
}

/**
 * Adds the styles of the mark and the preview to the editor's settings, which reach the canvas whether or not it is in a frame.
 *
 * @param array $settings The editor's settings.
 */
function add_canvas_style( array $settings ): array {
	$settings['styles'][] = array(
		'css'            => read_asset( 'canvas.css' ) . read_asset( 'carousels.css' ),
		// A style of any other type would be taken for the theme's, and displace the editor's defaults.
		'__unstableType' => 'plugin',
	);
	return $settings;
}
