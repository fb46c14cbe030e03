<?php
/**
 * Opens the finder on a page of the site, for an administrator who comes from the settings page.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

const FINDER_PARAMETER = 'freighter-finder';

add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\enqueue_finder' );

/**
 * Whether this is such a visit.
 */
function is_finder_asked_for(): bool {
	return filter_has_var( INPUT_GET, FINDER_PARAMETER ) && current_user_can( 'manage_options' );
}

/**
 * Enqueues the finder.
 */
function enqueue_finder(): void {
	if ( is_finder_asked_for() ) {
		wp_enqueue_script( 'freighter-finder', plugins_url( 'assets/finder.js', PLUGIN_FILE ), array( HANDLE ), VERSION, true );
	}
}
