<?php
/**
 * Puts the starter in the head of each page that may have a carousel.
 *
 * It must be in the head, or the whole grid would show and then collapse. It is small, and fetches nothing more
 * on a page with no carousel.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

const HANDLE = 'freighter';

/** The attribute or the class that asks for a carousel. */
const ASKS_FOR_CAROUSEL = '/\sdata-freighter(-for)?[\s=>\/]|\sclass\s*=\s*["\']?([^"\'>]*\s)?freighter[\s"\'>]/i';

add_action( 'init', __NAMESPACE__ . '\register_script' );
add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\enqueue_script' );
// Between enqueueing, at 1, and the scripts, at 9.
add_action( 'wp_head', __NAMESPACE__ . '\print_head', 5 );
// After the footer's scripts, which may have asked for ours.
add_action( 'wp_footer', __NAMESPACE__ . '\print_late_check', 1000 );
add_filter( 'wp_script_attributes', __NAMESPACE__ . '\ask_not_to_be_delayed' );

/**
 * The address of the folder that holds the starter and its parts.
 */
function script_folder(): string {
	return plugins_url( 'assets/freighter/', PLUGIN_FILE );
}

/**
 * The text of one of the plugin's own files.
 *
 * @param string $name Its name in `assets/`.
 */
function read_asset( string $name ): string {
	// phpcs:ignore WordPress.WP.AlternativeFunctions.file_get_contents_file_get_contents -- It is no remote file.
	return (string) file_get_contents( dirname( PLUGIN_FILE ) . "/assets/$name" );
}

/**
 * Registers the script, which a theme may also enqueue by its handle.
 */
function register_script(): void {
	wp_register_script( HANDLE, script_folder() . 'freighter.js', array(), VERSION, false );
}

/**
 * Whether this page may have a carousel. Only a block theme renders its body before its head, and so can tell.
 */
function may_have_carousel(): bool {
	// WordPress's template-canvas.php leaves the body here.
	$body = empty( $GLOBALS['_wp_current_template_content'] ) ? null : $GLOBALS['template_html'] ?? null;
	return ! is_string( $body )
		|| site_settings()['everyPage']
		|| site_selectors()
		|| ( shop_selectors() && has_shop_list( $body ) )
		|| is_finder_asked_for()
		|| 0 !== preg_match( ASKS_FOR_CAROUSEL, $body );
}

/**
 * Enqueues the script where it may be needed, with the few rules that WordPress's own markup needs in a carousel.
 */
function enqueue_script(): void {
	if ( may_have_carousel() ) {
		wp_enqueue_script( HANDLE );
		wp_register_style( HANDLE, false, array(), VERSION );
		wp_add_inline_style( HANDLE, read_asset( 'carousels.css' ) );
		wp_enqueue_style( HANDLE );
	}
}

/**
 * Prints the rules, and where the parts are, for when an optimizer has moved the starter.
 */
function print_head(): void {
	if ( wp_script_is( HANDLE ) ) {
		printf( "<template data-freighter-folder=\"%s\"></template>\n", esc_url( script_folder() ) );
		print_rules();
	}
}

/**
 * Fetches the script after all, if a carousel came from outside a block theme's template, as a popup does.
 */
function print_late_check(): void {
	if ( ! wp_script_is( HANDLE, 'done' ) ) {
		$address = wp_json_encode( add_query_arg( 'ver', VERSION, script_folder() . 'freighter.js' ) );
		wp_print_inline_script_tag(
			"if (document.querySelector('.freighter,[data-freighter],[data-freighter-for]')) document.head.appendChild(document.createElement('script')).src = $address;"
		);
	}
}

/**
 * Marks the starter as Cloudflare, LiteSpeed, Autoptimize and WP Rocket ask for a script that must run in its place.
 *
 * @param array $attributes A script tag's attributes.
 */
function ask_not_to_be_delayed( array $attributes ): array {
	$marks = array(
		'data-cfasync'     => 'false',
		'data-no-optimize' => '1',
		'data-no-defer'    => '1',
		'data-noptimize'   => '1',
		'data-nowprocket'  => '1',
	);
	return HANDLE . '-js' === ( $attributes['id'] ?? null ) ? $attributes + $marks : $attributes;
}
