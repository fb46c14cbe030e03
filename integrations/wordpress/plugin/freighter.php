<?php
/**
 * Plugin Name:       Freighter
 * Description:       Shows a Gallery, Query Loop, Columns, Group or Latest Posts block as a carousel, with one switch.
 * Version:           {{version}}
 * Requires at least: 6.1
 * Requires PHP:      7.4
 * License:           MIT
 * Text Domain:       freighter
 * Update URI:        false
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

const VERSION     = '{{version}}';
const PLUGIN_FILE = __FILE__;

require_once __DIR__ . '/includes/schema.php';
require_once __DIR__ . '/includes/stored.php';
require_once __DIR__ . '/includes/attributes.php';
require_once __DIR__ . '/includes/blocks.php';
require_once __DIR__ . '/includes/editor.php';
require_once __DIR__ . '/includes/shortcode.php';
require_once __DIR__ . '/includes/selectors.php';
require_once __DIR__ . '/includes/site-settings.php';
require_once __DIR__ . '/includes/settings-page.php';
require_once __DIR__ . '/includes/settings-rows.php';
require_once __DIR__ . '/includes/script.php';

add_action( 'init', __NAMESPACE__ . '\load_translations' );

/**
 * Loads the plugin's translations from WordPress's language folder.
 */
function load_translations(): void {
	load_plugin_textdomain( 'freighter' );
}
