<?php
/**
 * Removes the plugin's one option, from every site of a network. Posts are the authors' and are left alone.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

delete_option( 'freighter_settings' );

if ( is_multisite() ) {
	foreach ( get_sites( 'fields=ids&number=0' ) as $freighter_site_id ) {
		delete_blog_option( (int) $freighter_site_id, 'freighter_settings' );
	}
}
