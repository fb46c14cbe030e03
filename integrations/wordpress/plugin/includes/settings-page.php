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
add_action( 'admin_enqueue_scripts', __NAMESPACE__ . '\enqueue_settings_script' );
add_filter( 'plugin_row_meta', __NAMESPACE__ . '\add_switching_off_link', 10, 2 );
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
 * Links from the list of plugins to what deactivating does.
 *
 * @param array  $links The links under a plugin's description.
 * @param string $file  That plugin's file.
 */
function add_switching_off_link( array $links, string $file ): array {
	if ( plugin_basename( PLUGIN_FILE ) === $file ) {
		$url     = admin_url( 'options-general.php?page=' . PAGE . '#freighter-switching-off' );
		$links[] = sprintf( '<a href="%s">%s</a>', esc_url( $url ), esc_html__( 'Before you switch it off', 'freighter' ) );
	}
	return $links;
}

/**
 * Loads the page's script.
 *
 * @param string $screen The screen that is being shown.
 */
function enqueue_settings_script( string $screen ): void {
	if ( 'settings_page_' . PAGE === $screen ) {
		wp_enqueue_script( 'freighter-settings', plugins_url( 'assets/settings.js', PLUGIN_FILE ), array( 'wp-i18n' ), VERSION, true );
		wp_set_script_translations( 'freighter-settings', 'freighter' );
	}
}

/**
 * Registers the option and the form's rows.
 */
function add_settings_fields(): void {
	register_setting( PAGE, OPTION, array( 'sanitize_callback' => __NAMESPACE__ . '\sanitize_site_settings' ) );
	// Ticks that were made with WooCommerce on stay in the form, or saving it would lose them.
	$shop = has_woocommerce() || site_settings()['shop'] ? array( 'shop' => __( 'WooCommerce', 'freighter' ) ) : array();
	add_settings_section( 'where', __( 'Site-wide carousels', 'freighter' ), __NAMESPACE__ . '\print_purpose', PAGE );
	add_settings_rows(
		'where',
		$shop + array(
			'finder'    => __( 'Find a grid', 'freighter' ),
			'selectors' => __( 'Selectors', 'freighter' ),
		)
	);
	add_settings_section( 'how', __( 'How they look and move', 'freighter' ), '__return_null', PAGE );
	add_settings_rows(
		'how',
		array(
			'switches' => __( 'Behavior', 'freighter' ),
			'seconds'  => field_texts()['seconds']['label'],
			'counts'   => __( 'Items in view', 'freighter' ),
			'looks'    => __( 'Controls', 'freighter' ),
			'loading'  => __( 'Script', 'freighter' ),
		)
	);
}

/**
 * Registers a section's rows, each of which has a function in `settings-rows.php`.
 *
 * @param string $section The section's id.
 * @param array  $rows    Each row's title.
 */
function add_settings_rows( string $section, array $rows ): void {
	foreach ( $rows as $row => $title ) {
		$args = in_array( $row, array( 'finder', 'selectors', 'seconds' ), true ) ? array( 'label_for' => "freighter-$row" ) : array();
		add_settings_field( $row, esc_html( $title ), __NAMESPACE__ . "\\print_{$row}_row", PAGE, $section, $args );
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
	print_selector_warnings();
	printf(
		'<p>%s</p><p>%s</p><form action="options.php" method="post">',
		esc_html__( 'In the block editor, select a Gallery, Query Loop, Columns, Group, Latest Posts or Product Collection block and press “Carousel” in its toolbar.', 'freighter' ),
		esc_html__( 'In Elementor, open “Carousel” in a container’s panel. In the classic editor, put [freighter] before a gallery and [/freighter] after it.', 'freighter' )
	);
	settings_fields( PAGE );
	do_settings_sections( PAGE );
	submit_button();
	printf(
		'</form><h2 id="freighter-switching-off">%s</h2><p>%s</p><p>%s</p></div>',
		esc_html__( 'Before you switch the plugin off', 'freighter' ),
		esc_html__( 'Every carousel becomes a plain block again, and returns with the plugin. Deleting the plugin also deletes this page’s settings.', 'freighter' ),
		esc_html__( 'Editing a page while the plugin is off loses its carousel settings in three cases: before WordPress 6.5, in Elementor’s Flexbox, Div Block and Grid, and if the page was last saved with Freighter 1.1.', 'freighter' )
	);
}

/**
 * Points out the lines that are no selectors. The others are listed for the browser to judge.
 */
function print_selector_warnings(): void {
	foreach ( array_diff( selector_lines( site_settings()['selectors'] ), site_selectors() ) as $line ) {
		/* translators: %s: a line that was typed as a selector. */
		$format = __( '“%s” is not used. A selector looks like .products or #team, with every bracket and quote closed. The finder can write one for you.', 'freighter' );
		printf( '<div class="notice notice-warning"><p>%s</p></div>', esc_html( sprintf( $format, $line ) ) );
	}
	printf( '<div id="freighter-in-use" data-selectors="%s"></div>', esc_attr( implode( "\n", site_selectors() ) ) );
}

/**
 * Says what the form is for.
 */
function print_purpose(): void {
	printf(
		'<p>%s</p>',
		esc_html__( 'For grids that have no such switch. A block or a container with its own switch on keeps its own settings.', 'freighter' )
	);
}
