<?php
/**
 * Plugin Name:       Freighter
 * Description:       Shows a gallery, posts, products, columns or an Elementor container as a carousel, with one switch.
 * Version:           {{version}}
 * Requires at least: 6.1
 * Requires PHP:      7.4
 * License:           MIT
 * License URI:       https://opensource.org/licenses/MIT
 * Text Domain:       freighter
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

/** Goes into the addresses of scripts and styles, so that an update is not hidden by a cache. */
const VERSION     = '{{version}}-{{build}}';
const PLUGIN_FILE = __FILE__;

require_once __DIR__ . '/includes/schema.php';
require_once __DIR__ . '/includes/texts.php';
require_once __DIR__ . '/includes/stored.php';
require_once __DIR__ . '/includes/attributes.php';
require_once __DIR__ . '/includes/pictures.php';
require_once __DIR__ . '/includes/blocks.php';
require_once __DIR__ . '/includes/editor.php';
require_once __DIR__ . '/includes/patterns.php';
require_once __DIR__ . '/includes/shortcode.php';
require_once __DIR__ . '/includes/woocommerce.php';
require_once __DIR__ . '/includes/elementor.php';
require_once __DIR__ . '/includes/elementor-atomic.php';
require_once __DIR__ . '/includes/selectors.php';
require_once __DIR__ . '/includes/site-settings.php';
require_once __DIR__ . '/includes/settings-page.php';
require_once __DIR__ . '/includes/settings-rows.php';
require_once __DIR__ . '/includes/finder.php';
require_once __DIR__ . '/includes/rules.php';
require_once __DIR__ . '/includes/script.php';
