<?php
/**
 * Puts the script in the head of the pages that have a carousel.
 *
 * It must be in the head, or the whole grid would show and then collapse. But a classic theme prints its head before
 * anything knows what the body will hold. So the script is always printed, and taken out of the finished page if that
 * has no use for it. Where the page cannot be seen whole, the script stays.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

const HANDLE      = 'freighter';
const START_MARK  = '<!-- Freighter -->';
const FINISH_MARK = '<!-- /Freighter -->';

add_action( 'init', __NAMESPACE__ . '\register_script' );
// Last, so that caches and optimizers, whose buffers then lie outside ours, get the finished page.
add_filter( 'template_include', __NAMESPACE__ . '\start_buffer', PHP_INT_MAX );
// After the styles, which the script measures by.
add_action( 'wp_head', __NAMESPACE__ . '\print_script', 200 );

/**
 * Registers the script, which a theme may also enqueue by its handle.
 */
function register_script(): void {
	wp_register_script( HANDLE, plugins_url( 'assets/freighter.min.js', PLUGIN_FILE ), array(), VERSION, false );
}

/**
 * Prints the site-wide rules and the script.
 */
function print_script(): void {
	$attributes = carousel_attributes( site_settings()['carousel'] );
	// phpcs:disable WordPress.Security.EscapeOutput -- The marks are constants, and the attributes come escaped.
	echo START_MARK, "\n";
	// One rule each, so that a selector which the browser refuses stops no other.
	foreach ( site_selectors() as $selector ) {
		printf( "<template data-freighter-for=\"%s\"%s></template>\n", esc_attr( $selector ), $attributes );
	}
	// Not wp_print_scripts(), which lets other scripts in between the marks.
	if ( ! wp_script_is( HANDLE, 'done' ) && wp_scripts()->do_item( HANDLE ) ) {
		wp_scripts()->done[] = HANDLE;
	}
	echo FINISH_MARK, "\n";
	// phpcs:enable
}

/**
 * Holds the page back until it is finished.
 *
 * @param mixed $template The template's path, which passes through.
 * @return mixed
 */
function start_buffer( $template ) {
	if ( ! site_settings()['everyPage'] ) {
		$selectors = site_selectors();
		ob_start( static fn( string $html, int $phase ): string => drop_unused_script( $html, $phase, $selectors ) );
	}
	return $template;
}

/**
 * Takes the script and the rules out of a page that has no carousel.
 *
 * @param string $html      The page, or a part if something flushed it early.
 * @param int    $phase     PHP's flags for this part.
 * @param array  $selectors The site-wide selectors.
 */
function drop_unused_script( string $html, int $phase, array $selectors ): string {
	$start  = strpos( $html, START_MARK );
	$finish = strpos( $html, FINISH_MARK, (int) $start );
	if ( ! ( $phase & PHP_OUTPUT_HANDLER_FINAL ) || false === $start || false === $finish || wp_script_is( HANDLE ) ) {
		return $html;
	}
	$without = substr( $html, 0, $start ) . substr( $html, $finish + strlen( FINISH_MARK ) );
	return has_carousel( $without, $selectors ) ? $html : $without;
}

/**
 * Whether a page asks for a carousel: by attribute, by a rule of its own, by class or by a site-wide selector.
 *
 * @param string $html      The page.
 * @param array  $selectors The site-wide selectors.
 */
function has_carousel( string $html, array $selectors ): bool {
	if ( preg_match( '/\sdata-freighter(-for)?[\s=>\/]/i', $html ) ) {
		return true;
	}
	$names = names_in_page( $html );
	foreach ( array( '.freighter', ...$selectors ) as $selector ) {
		if ( may_match( $selector, $names ) ) {
			return true;
		}
	}
	return false;
}
