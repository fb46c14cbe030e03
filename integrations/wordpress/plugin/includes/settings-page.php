<?php
/**
 * Settings → Freighter. WordPress's options.php checks the nonce and the capability when it is saved.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

const PAGE = 'freighter';

add_action( 'admin_menu', __NAMESPACE__ . '\add_settings_page' );
add_action( 'admin_init', __NAMESPACE__ . '\add_settings_fields' );
add_filter( 'plugin_action_links_' . plugin_basename( PLUGIN_FILE ), __NAMESPACE__ . '\add_settings_link' );

/**
 * Adds the page to the Settings menu, for administrators.
 */
function add_settings_page(): void {
	$title = __( 'Freighter', 'freighter' );
	add_options_page( $title, $title, 'manage_options', PAGE, __NAMESPACE__ . '\print_settings_page' );
}

/**
 * Links to the page from the list of plugins.
 *
 * @param array $links The plugin's links.
 */
function add_settings_link( array $links ): array {
	$url  = admin_url( 'options-general.php?page=' . PAGE );
	$link = sprintf( '<a href="%s">%s</a>', esc_url( $url ), esc_html__( 'Settings', 'freighter' ) );
	return array( 'settings' => $link ) + $links;
}

/**
 * Registers the option and the form's rows.
 */
function add_settings_fields(): void {
	register_setting( PAGE, OPTION, array( 'sanitize_callback' => __NAMESPACE__ . '\sanitize_site_settings' ) );
	add_settings_section( 'default', __( 'Site-wide carousels', 'freighter' ), __NAMESPACE__ . '\print_purpose', PAGE );
	$rows = array(
		'selectors' => __( 'Selectors', 'freighter' ),
		'switches'  => __( 'Behavior', 'freighter' ),
		'seconds'   => field_texts()['seconds']['label'],
		'counts'    => __( 'Items in view', 'freighter' ),
		'loading'   => __( 'Script', 'freighter' ),
	);
	foreach ( $rows as $row => $title ) {
		$args = in_array( $row, array( 'selectors', 'seconds' ), true ) ? array( 'label_for' => "freighter-$row" ) : array();
		add_settings_field( $row, esc_html( $title ), __NAMESPACE__ . "\\print_{$row}_row", PAGE, 'default', $args );
	}
}

/**
 * Prints the page.
 */
function print_settings_page(): void {
	if ( ! current_user_can( 'manage_options' ) ) {
		return;
	}
	printf( '<div class="wrap"><h1>%s</h1>', esc_html( get_admin_page_title() ) );
	foreach ( array_diff( selector_lines( site_settings()['selectors'] ), site_selectors() ) as $line ) {
		/* translators: %s: a line that was typed as a selector. */
		$format = __( '“%s” is not used. Write a dot before a class or # before an id, like .products or #team.', 'freighter' );
		printf( '<div class="notice notice-warning"><p>%s</p></div>', esc_html( sprintf( $format, $line ) ) );
	}
	printf(
		'<p>%s</p><p>%s</p><form action="options.php" method="post">',
		esc_html__( 'In the block editor, select a Gallery, Query Loop, Columns, Group or Latest Posts block and switch on “Show as carousel”.', 'freighter' ),
		esc_html__( 'In the classic editor, put [freighter] before a gallery and [/freighter] after it.', 'freighter' )
	);
	settings_fields( PAGE );
	do_settings_sections( PAGE );
	submit_button();
	echo '</form></div>';
}

/**
 * Says what the form is for.
 */
function print_purpose(): void {
	printf(
		'<p>%s</p>',
		esc_html__( 'For grids that have no such switch, like those of WooCommerce and Elementor. Whatever a selector matches becomes a carousel, with the settings below.', 'freighter' )
	);
}
